"""The user's own drawing: what the instruments make, how it hangs on a sheet's marks, and how it is measured."""
