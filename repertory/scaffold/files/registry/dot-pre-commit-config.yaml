# After `pre-commit install`, each commit is checked by the Repertory that you have installed.
repos:
  - repo: local
    hooks:
      - id: repertory-validate
        name: Check the records
        entry: repertory validate
        language: system
        pass_filenames: false
        always_run: true # Deleting a file can break a record that points to it.
