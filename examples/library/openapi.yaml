openapi: 3.1.0
info: { title: Library, version: "1" }
paths:
  /books:
    get:
      parameters:
        - { name: id, in: query, schema: { type: array, items: { type: integer } } }
        - { name: tags, in: query, style: pipeDelimited, schema: { type: array, items: { type: string } } }
      responses:
        "200":
          description: The books that match
          content:
            application/json:
              schema: { type: array, items: { $ref: "#/components/schemas/Book" } }
    post:
      requestBody:
        required: true
        content:
          application/json:
            schema: { type: object, required: [title], properties: { title: { type: string } } }
      responses:
        "201": { $ref: "#/components/responses/Book" }
  /books/{book-id}:
    parameters:
      - { $ref: "#/components/parameters/BookId" }
    get:
      responses:
        "200": { $ref: "#/components/responses/Book" }
        "404":
          description: There is no such book
          content:
            application/json:
              schema: { type: object, required: [reason], properties: { reason: { type: string } } }
  /books/{book-id}/cover:
    parameters:
      - { $ref: "#/components/parameters/BookId" }
    put:
      requestBody:
        required: true
        content:
          multipart/form-data:
            schema: { type: object, required: [image], properties: { image: { type: string, format: binary } } }
      responses:
        "204": { description: The cover is stored }
components:
  parameters:
    BookId: { name: book-id, in: path, required: true, schema: { type: integer } }
  responses:
    Book:
      description: A book
      content:
        application/json:
          schema: { $ref: "#/components/schemas/Book" }
  schemas:
    Book:
      type: object
      required: [id, title]
      properties: { id: { type: integer }, title: { type: string } }
