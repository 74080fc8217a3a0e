openapi: 3.1.0
info:
  title: Opening hours
  version: "1.0"
servers:
  - url: /api
paths:
  /hours/weekdays:
    get:
      responses:
        "200":
          $ref: '#/components/responses/Open'
  /hours/weekends:
    get:
      responses:
        "200":
          $ref: '#/components/responses/Open'
components:
  responses:
    Open:
      description: When the library is open.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/Hours'
  schemas:
    Hours:
      type: object
      properties:
        opens: {type: integer}
        closes: {type: integer}
