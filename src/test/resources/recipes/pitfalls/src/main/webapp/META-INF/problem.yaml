Problem:
  type: object
