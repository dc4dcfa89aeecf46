"""The REST API and its OpenAPI document."""

REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["lab.accounts.authentication.BearerAuthentication"],
    "DEFAULT_PERMISSION_CLASSES": ["lab.api.permissions.RolePermission"],
    "DEFAULT_RENDERER_CLASSES": ["lab.api.renderers.JSONRenderer"],
    "DEFAULT_PARSER_CLASSES": ["lab.api.parsers.JSONParser"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "lab.api.parsers.AlwaysAnswer",
    "DEFAULT_PAGINATION_CLASS": "lab.api.pagination.CursorPagination",
    "DEFAULT_FILTER_BACKENDS": [
        "lab.api.pagination.FieldFilter",
        "lab.api.pagination.UpdatedSinceFilter",
    ],
    "DEFAULT_SCHEMA_CLASS": "lab.api.schema.AutoSchema",
    "EXCEPTION_HANDLER": "lab.api.problems.exception_handler",
    "COERCE_DECIMAL_TO_STRING": False,
    "TEST_REQUEST_DEFAULT_FORMAT": "json",
    "URL_FORMAT_OVERRIDE": None,
}

SPECTACULAR_SETTINGS = {
    "TITLE": "Joulebook API",
    "DESCRIPTION": (
        "Bomb calorimetry from a sample's receipt to its signed report. Send a token as "
        "`Authorization: Bearer …`. A number's unit ends its name: `mass_g`, `rise_k`, `gross_j_g`."
    ),
    "VERSION": "1",
    "DEFAULT_GENERATOR_CLASS": "lab.api.generator.SchemaGenerator",
    "SCHEMA_PATH_PREFIX": "/api/v1/",
    "COMPONENT_SPLIT_REQUEST": True,
    "SERVE_INCLUDE_SCHEMA": False,
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
    "SWAGGER_UI_SETTINGS": {"validatorUrl": None, "docExpansion": "none", "deepLinking": True},
    "POSTPROCESSING_HOOKS": [],  # choices stay beside their field
}
