openapi: 3.1.0
tags:
  - name: Books
    description: &about All about books.
  - name: Loans
    description: *about
paths:
  /greeting:
    get:
      summary: Say hello
      responses:
        "200":
          description: A greeting.
components:
  schemas:
    Named: &named
      type: object
    Author:
      <<: *named
      description: Who wrote it.
    Failure:
      $ref: 'problem.yaml#/Problem'
