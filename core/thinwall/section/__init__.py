"""Cross-sections: the plate model, its constants and its unit stress fields."""
