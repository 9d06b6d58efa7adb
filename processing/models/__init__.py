"""The Processing models that ship with the plugin. They are defined in code, so that their texts are translated."""
