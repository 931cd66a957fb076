"""The screens before and after the desk."""
