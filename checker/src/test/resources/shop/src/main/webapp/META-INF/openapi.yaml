openapi: 3.1.0
tags:
  - name: Catalog
    description: What the shop has.
paths:
  /api/books:
    get:
      tags: [Catalog]
  /api/books/{isbn}:
    get:
      operationId: findBook
