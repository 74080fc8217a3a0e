paths:
  /hours/weekdays:
    get:
      responses:
        "200":
          description: When the library is open.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Hours'
