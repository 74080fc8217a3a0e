<server>
  <cors domain="/openapi" allowedOrigins="https://docs.example.com" allowedMethods="GET"/>
  <cors domain="/api" allowedOrigins="https://docs.example.com"
        allowedMethods="GET, PUT, POST, DELETE"
        allowedHeaders="Authorization, Content-Type"
        exposeHeaders="X-Length, X-Offset, X-Limit"/>
</server>
