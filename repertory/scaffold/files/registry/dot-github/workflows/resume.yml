# GitHub disables a workflow that has a schedule after 60 days without activity in a public repository.
# A disabled workflow does not run on a push either. So the next push enables Publish again, and starts it.
name: Resume publishing

on:
  push:
    branches: [@branch@]

permissions: {}

concurrency:
  group: resume
  cancel-in-progress: false

jobs:
  resume:
    name: Enable Publish if GitHub has paused it
    runs-on: ubuntu-latest
    timeout-minutes: 5
    permissions:
      actions: write # to enable and start the workflow
    steps:
      - name: Enable Publish if GitHub has paused it
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          workflow="repos/$GITHUB_REPOSITORY/actions/workflows/publish.yml"
          state=$(gh api "$workflow" --jq .state)
          if [ "$state" = disabled_inactivity ]; then
            gh api --method PUT "$workflow/enable"
            gh api --method POST "$workflow/dispatches" --raw-field "ref=$GITHUB_REF_NAME"
          fi
