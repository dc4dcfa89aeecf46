class InputError(ValueError):
    """An impossible input. `field` is its path in the case, such as `runs.0.mass_g`."""

    def __init__(self, field: str, template: str, /, **params: object) -> None:
        super().__init__(field, template)
        self.field = field
        self.template = template
        self.params = {name: str(value) for name, value in params.items()}

    @property
    def message(self) -> str:
        return self.template % self.params

    def __str__(self) -> str:
        return f"{self.field}: {self.message}" if self.field else self.message
