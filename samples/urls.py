from django.urls import path

from .views import customers

app_name = "samples"
urlpatterns = [
    path("customers/", customers.CustomerList.as_view(), name="customer-list"),
    path("customers/add/", customers.AddCustomer.as_view(), name="customer-add"),
    path("customers/<int:pk>/", customers.CustomerPage.as_view(), name="customer"),
    path("customers/<int:pk>/edit/", customers.EditCustomer.as_view(), name="customer-edit"),
]
