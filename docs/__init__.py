"""The manual, and the code that remakes its pictures and generated pages."""
