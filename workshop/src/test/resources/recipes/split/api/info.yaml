openapi: 3.1.0
info:
  title: Opening hours
  version: "1.0"
servers:
  - url: /api
