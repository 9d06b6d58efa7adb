"""The desktop: menu, toolbar, dock and map tools."""
