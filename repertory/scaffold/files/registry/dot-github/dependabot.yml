# Once a month, Dependabot proposes newer versions of the actions and of the packages in requirements.txt.
# Merge its pull request if the check passes.
version: 2
updates:
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
    cooldown:
      default-days: 7
    groups:
      actions: # The Pages actions must be updated together.
        patterns: ["*"]
  - package-ecosystem: pip
    directory: /.github
    schedule:
      interval: monthly
    cooldown:
      default-days: 7
    groups:
      packages: # A major version gets its own pull request, so that it cannot hold back the others.
        patterns: ["*"]
        update-types: [minor, patch]
