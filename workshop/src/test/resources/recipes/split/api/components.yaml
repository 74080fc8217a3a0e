components:
  schemas:
    Hours:
      type: object
      properties:
        opens: {type: integer}
        closes: {type: integer}
