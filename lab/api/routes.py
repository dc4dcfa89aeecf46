from django.http import HttpRequest


def is_for_the_api(request: HttpRequest) -> bool:
    """Goes by the path alone, so it also holds before the URL is resolved, and where no route matches."""
    return request.path_info.startswith("/api/")
