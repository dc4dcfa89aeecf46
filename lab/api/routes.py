from django.http import HttpRequest


def is_for_the_api(request: HttpRequest) -> bool:
    """Judged by the path alone, so it works before the URL is resolved, and where no route matches."""
    return request.path_info.startswith("/api/")
