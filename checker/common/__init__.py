"""What every layer needs: wording, problems, names, and YAML that remembers its lines."""
