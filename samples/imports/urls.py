from django.urls import path

from .views import files, imports, profiles

app_name = "imports"
urlpatterns = [
    path("imports/", imports.ImportList.as_view(), name="import-list"),
    path("imports/add/", imports.Upload.as_view(), name="import-add"),
    path("imports/templates/<slug:kind>.<slug:extension>", imports.Blank.as_view(), name="template"),
    path("imports/<int:pk>/", imports.ImportPage.as_view(), name="import"),
    path("imports/<int:pk>/progress/", imports.ImportProgress.as_view(), name="import-progress"),
    path("imports/<int:pk>/confirm/", imports.Confirm.as_view(), name="import-confirm"),
    path("imports/<int:pk>/check/", imports.CheckAgain.as_view(), name="import-check"),
    path("imports/<int:pk>/cancel/", imports.Cancel.as_view(), name="import-cancel"),
    path("imports/files/<int:pk>/", files.CorrectFile.as_view(), name="file-correct"),
    path("imports/files/<int:pk>/answer/", files.Answer.as_view(), name="file-answer"),
    path("imports/files/<int:pk>/leave-out/", files.LeaveOut.as_view(), name="file-leave-out"),
    path("imports/files/<int:pk>/problems.csv", files.Problems.as_view(), name="file-problems"),
    path("imports/profiles/", profiles.ProfileList.as_view(), name="profile-list"),
    path("imports/profiles/<int:pk>/", profiles.ProfilePage.as_view(), name="profile"),
    path("imports/profiles/<int:pk>/edit/", profiles.EditProfile.as_view(), name="profile-edit"),
]
