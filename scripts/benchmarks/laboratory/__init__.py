"""A whole simulated laboratory, measured over HTTP beside a bare Django REST framework view."""
