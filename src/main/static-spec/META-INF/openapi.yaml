# Generated from the annotations by: mvn verify -Dit.test=StaticDocumentIT -Dspec.update
---
openapi: 3.1.0
components:
  securitySchemes:
    bearerToken:
      type: http
      scheme: bearer
      description: "The value of `inventory.token`. While that is not set, local callers\
        \ need none."
  responses:
    BadRequest:
      description: "A hostname, parameter or body is malformed."
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Unauthorized:
      description: "A token is set, and the request lacks it."
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
      headers:
        WWW-Authenticate:
          description: "The scheme to use: `Bearer`."
          required: true
          schema:
            type: string
    Forbidden:
      description: "A visit to a forbidden address or, while no token is set, a remote\
        \ caller or another site's page."
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    TooLarge:
      description: The body is larger than 1 MiB.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    NotJson:
      description: The body is not declared as `application/json`.
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
    Unavailable:
      description: "The database is away, too much is under way, or a large body found no room."
      content:
        application/problem+json:
          schema:
            $ref: '#/components/schemas/Problem'
      headers:
        Retry-After:
          description: Seconds to wait before trying again.
          required: true
          schema:
            type: integer
  headers:
    X-Length:
      description: "How many items match, on all pages together."
      required: true
      schema:
        type: integer
    X-Offset:
      description: How many items were skipped.
      required: true
      schema:
        type: integer
    X-Limit:
      description: The most that a page holds.
      required: true
      schema:
        type: integer
    Location:
      description: The URL of the new entry.
      required: true
      schema:
        type: string
  schemas:
    FailedHost:
      description: A host that could not be recorded.
      type: object
      required:
      - hostname
      - outcome
      - status
      - detail
      properties:
        hostname:
          type: string
          description: "The host; as sent, if malformed."
          examples:
          - build-7
        outcome:
          type: string
          description: Which kind of result this is.
          enum:
          - failed
        status:
          type: integer
          format: int32
          description: The status that a visit would get.
          examples:
          - 404
        detail:
          type: string
          description: "The cause, in words."
          examples:
          - The name build-7 does not resolve.
    InventoryList:
      description: A page of the inventory.
      type: object
      required:
      - systems
      properties:
        systems:
          type: array
          items:
            $ref: '#/components/schemas/SystemData'
          description: "The hosts of this page, by hostname."
        total:
          type: integer
          format: int64
          description: "How many hosts match, on all pages together."
          examples:
          - 1
    PageValueCount:
      type: object
      required:
      - items
      - pagination
      properties:
        items:
          type: array
          items:
            $ref: '#/components/schemas/ValueCount'
          description: The items of this page.
        pagination:
          description: Where this page lies.
          type: object
          $ref: '#/components/schemas/Pagination'
    Pagination:
      description: The position of a page.
      type: object
      required:
      - totalCount
      - offset
      - limit
      properties:
        totalCount:
          type: integer
          format: int64
          description: How many items all pages hold.
          examples:
          - 1
        offset:
          type: integer
          format: int32
          description: How many items were skipped.
          examples:
          - 0
        limit:
          type: integer
          format: int32
          description: The most that a page holds.
          examples:
          - 100
    Problem:
      description: "What went wrong, as RFC 9457 problem details."
      type: object
      required:
      - title
      - status
      - detail
      - error
      properties:
        title:
          type: string
          description: The name of the status.
          examples:
          - Not Found
        status:
          type: integer
          format: int32
          description: The HTTP status.
          examples:
          - 404
        detail:
          type: string
          description: "The cause, in words."
          examples:
          - The inventory has no entry for build-7.
        error:
          type: string
          description: The same text as `detail`.
          examples:
          - The inventory has no entry for build-7.
    PropertyKey:
      maxLength: 256
      description: The key of a system property.
      type: string
    ReachedHost:
      description: A host that answered and was recorded.
      type: object
      required:
      - hostname
      - outcome
      - properties
      properties:
        hostname:
          type: string
          description: The host.
          examples:
          - localhost
        outcome:
          type: string
          description: Which kind of result this is.
          enum:
          - reached
        properties:
          type: object
          additionalProperties:
            type: string
          description: Its exposed system properties.
          examples:
          - java.version: 17.0.15
            java.specification.version: "17"
            os.name: Linux
    ScanRequest:
      description: The hosts to visit.
      type: object
      required:
      - hostnames
      properties:
        hostnames:
          type: array
          items:
            type: string
          description: "Hostnames, each with an optional port."
          examples:
          - - localhost
          minItems: 1
          maxItems: 1000
    ScanResult:
      oneOf:
      - $ref: '#/components/schemas/ReachedHost'
      - $ref: '#/components/schemas/FailedHost'
      description: What became of one host.
      discriminator:
        propertyName: outcome
        mapping:
          reached: '#/components/schemas/ReachedHost'
          failed: '#/components/schemas/FailedHost'
      type: object
    ScanResults:
      description: What a scan found.
      type: object
      required:
      - results
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/ScanResult'
          description: "One result for each hostname, in request order."
    SystemData:
      type: object
      description: A host and the JVM that it runs.
      required:
      - hostname
      - properties
      properties:
        hostname:
          type: string
          description: "The host, in its one spelling."
          examples:
          - localhost
        properties:
          type: object
          additionalProperties:
            type: string
          description: Its exposed system properties.
          examples:
          - java.version: 17.0.15
            java.specification.version: "17"
            os.name: Linux
        lastSeen:
          type: string
          format: date-time
          examples:
          - 2022-03-10T16:15:50Z
          description: When it last answered or reported. May lag by a minute.
    SystemReport:
      description: What a host says about itself.
      type: object
      required:
      - properties
      properties:
        properties:
          type: object
          additionalProperties:
            type: string
          description: Its system properties. Numbers and booleans are taken as text.
            Keys that are not exposed are dropped.
          examples:
          - java.version: 17.0.15
            java.specification.version: "17"
            os.name: Linux
          propertyNames:
            $ref: '#/components/schemas/PropertyKey'
          maxProperties: 2000
    ValueCount:
      description: "A value of a property, and how many hosts have it."
      type: object
      required:
      - value
      - count
      properties:
        value:
          type: string
          description: The property's value.
          examples:
          - "17"
        count:
          type: integer
          format: int64
          description: How many hosts have it.
          examples:
          - 3
info:
  title: Inventory App
  description: "Records which JVM each host runs, and answers questions about them."
  contact:
    name: Inventory App maintainers
    email: inventory@example.com
  license:
    name: Eclipse Public License - v 1.0
    url: https://www.eclipse.org/legal/epl-v10.html
  version: 1.0.0
paths:
  /inventory/properties:
    get:
      summary: Get this JVM's properties
      description: The route that an inventory fetches from each host. Secrets are
        left out.
      operationId: getProperties
      tags:
      - Properties
      responses:
        "200":
          description: The exposed system properties.
          content:
            application/json:
              schema:
                type: object
                additionalProperties:
                  type: string
      security: []
  /inventory/scans:
    post:
      summary: Visit many hosts
      description: Fetches and records the hosts concurrently. One bad host never
        fails the rest.
      operationId: scanHosts
      tags:
      - Scans
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ScanRequest'
        required: true
      responses:
        "200":
          description: What became of each host.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ScanResults'
        "400":
          $ref: '#/components/responses/BadRequest'
        "401":
          $ref: '#/components/responses/Unauthorized'
        "403":
          $ref: '#/components/responses/Forbidden'
        "413":
          $ref: '#/components/responses/TooLarge'
        "415":
          $ref: '#/components/responses/NotJson'
        "503":
          $ref: '#/components/responses/Unavailable'
  /inventory/summary/{property}:
    get:
      summary: Count hosts by a property
      description: Counts the hosts for each value. Hosts without the property are
        left out.
      operationId: summarizeProperty
      tags:
      - Summaries
      parameters:
      - description: The property's key.
        example: java.specification.version
        name: property
        in: path
        required: true
        schema:
          type: string
      - description: The most items to return.
        example: 100
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          maximum: 1000
          minimum: 1
          default: 100
      - description: How many items to skip.
        example: 0
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          minimum: 0
          default: 0
      responses:
        "200":
          description: "The values, largest count first."
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PageValueCount'
        "400":
          $ref: '#/components/responses/BadRequest'
        "401":
          $ref: '#/components/responses/Unauthorized'
        "403":
          $ref: '#/components/responses/Forbidden'
        "503":
          $ref: '#/components/responses/Unavailable'
  /inventory/systems:
    get:
      summary: List the inventory
      description: "Returns a page of the stored hosts, by hostname. Contacts nobody."
      operationId: listContents
      tags:
      - Systems
      parameters:
      - description: The most items to return.
        example: 100
        name: limit
        in: query
        schema:
          type: integer
          format: int32
          maximum: 1000
          minimum: 1
          default: 100
      - description: "`KEY:VALUE`: the property has exactly this value. All must hold."
        example:
        - java.specification.version:17
        name: match
        in: query
        schema:
          type: array
          items:
            type: string
          maxItems: 32
      - description: How many items to skip.
        example: 0
        name: offset
        in: query
        schema:
          type: integer
          format: int32
          minimum: 0
          default: 0
      - description: "Part of a hostname, taken literally, in any case."
        example: localhost
        name: q
        in: query
        schema:
          type: string
      responses:
        "200":
          description: The hosts that match.
          headers:
            X-Length:
              $ref: '#/components/headers/X-Length'
            X-Offset:
              $ref: '#/components/headers/X-Offset'
            X-Limit:
              $ref: '#/components/headers/X-Limit'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/InventoryList'
        "400":
          $ref: '#/components/responses/BadRequest'
        "401":
          $ref: '#/components/responses/Unauthorized'
        "403":
          $ref: '#/components/responses/Forbidden'
        "503":
          $ref: '#/components/responses/Unavailable'
  /inventory/systems/{hostname}:
    put:
      summary: Report a host
      description: Lets a host that cannot be visited send its own properties.
      operationId: reportSystem
      tags:
      - Systems
      parameters:
      - description: "A DNS name, an IPv4 address or a bracketed IPv6 address, with\
          \ an optional `:port`."
        example: localhost
        name: hostname
        in: path
        required: true
        schema:
          type: string
          pattern: ".*[^/]"
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SystemReport'
        required: true
      responses:
        "200":
          description: The entry was replaced.
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SystemData'
        "201":
          description: The entry was created.
          headers:
            Location:
              $ref: '#/components/headers/Location'
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SystemData'
        "400":
          $ref: '#/components/responses/BadRequest'
        "401":
          $ref: '#/components/responses/Unauthorized'
        "403":
          $ref: '#/components/responses/Forbidden'
        "413":
          $ref: '#/components/responses/TooLarge'
        "415":
          $ref: '#/components/responses/NotJson'
        "503":
          $ref: '#/components/responses/Unavailable'
    delete:
      summary: Remove a host
      description: Forgets the host until it is visited or reports again.
      operationId: removeSystem
      tags:
      - Systems
      parameters:
      - description: "A DNS name, an IPv4 address or a bracketed IPv6 address, with\
          \ an optional `:port`."
        example: localhost
        name: hostname
        in: path
        required: true
        schema:
          type: string
          pattern: ".*[^/]"
      responses:
        "204":
          description: The entry was removed.
        "400":
          $ref: '#/components/responses/BadRequest'
        "401":
          $ref: '#/components/responses/Unauthorized'
        "403":
          $ref: '#/components/responses/Forbidden'
        "404":
          description: No such entry.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        "503":
          $ref: '#/components/responses/Unavailable'
    get:
      summary: Visit a host
      description: "Fetches the host's `/inventory/properties`, and records them."
      operationId: getPropertiesForHost
      tags:
      - Systems
      parameters:
      - description: "A DNS name, an IPv4 address or a bracketed IPv6 address, with\
          \ an optional `:port`."
        example: localhost
        name: hostname
        in: path
        required: true
        schema:
          type: string
          pattern: ".*[^/]"
      - description: "With `false`, returns what is stored and contacts nobody."
        example: true
        name: refresh
        in: query
        schema:
          type: boolean
          default: true
      responses:
        "200":
          description: The host's exposed system properties.
          content:
            application/json:
              schema:
                type: object
                additionalProperties:
                  type: string
        "400":
          $ref: '#/components/responses/BadRequest'
        "401":
          $ref: '#/components/responses/Unauthorized'
        "403":
          $ref: '#/components/responses/Forbidden'
        "404":
          description: "No such host, or no such entry."
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        "502":
          description: The host's answer was not a properties object.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        "503":
          $ref: '#/components/responses/Unavailable'
        "504":
          description: The host did not answer in time.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
security:
- bearerToken: []
servers:
- url: "http://localhost:{port}"
  description: This machine.
  variables:
    port:
      default: "9080"
      description: The server's HTTP port.
tags:
- name: Properties
  description: The JVM of this server.
- name: Scans
  description: Visits to many hosts at once.
- name: Summaries
  description: Counts across the inventory.
- name: Systems
  description: The hosts in the inventory.
