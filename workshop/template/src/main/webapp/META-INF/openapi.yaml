openapi: 3.1.0
components:
  # Shared by the operations. DocumentFilter adds Invalid and NotJson wherever they can happen.
  responses:
    Invalid:
      description: The request is not valid.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/InvalidRequest'
    NotJson:
      description: The operation does not take this Content-Type.
      content:
        application/json:
          schema:
            $ref: '#/components/schemas/ErrorMessage'
