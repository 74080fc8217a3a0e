openapi: 3.1.0
info:
  title: Library
  version: "0"
  summary: Lends books.
  license:
    name: Eclipse Public License - v 1.0
    identifier: EPL-1.0
jsonSchemaDialect: https://spec.openapis.org/oas/3.1/dialect/base
paths:
  /api/bird:
    get:
      summary: Show a bird
webhooks:
  bookAdded:
    $ref: '#/components/pathItems/Notice'
components:
  pathItems:
    Notice:
      post:
        responses:
          "204":
            description: The notice is taken.
