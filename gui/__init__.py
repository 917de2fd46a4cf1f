"""The window. It shows drawings and forms and passes changes back, and knows no kind of sheet by name."""
