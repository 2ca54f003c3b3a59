# See docs/cross-package-testing.md. The modified packages are found from git.
workflow:
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_COMMIT_BRANCH == "main" || $CI_COMMIT_BRANCH == "dev"

include:
  - local: packages/devtools/pipelines/cross-package.gitlab.yml

everything:
  extends: .cross-package
  timeout: 90m
  script:
    - npm run -s ci -- exec -- bash .ci/run
