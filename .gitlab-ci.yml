# See docs/cross-package-testing.md. The modified packages are found from git.
workflow:
  rules:
    - if: $CI_PIPELINE_SOURCE == "merge_request_event"
    - if: $CI_COMMIT_BRANCH == "main" || $CI_COMMIT_BRANCH == "dev"

default:
  image: node:20

variables:
  GIT_DEPTH: '0'

stages: [unit, generate, integration, verify]

unit:
  stage: unit
  script:
    - npm run -s ci -- unit --logs output/ci
  artifacts:
    when: always
    paths: [output/ci]

generate:
  stage: generate
  script:
    - mkdir -p output
    - npm run -s ci -- generate > output/integration.yml
  artifacts:
    paths: [output/integration.yml]

integration:
  stage: integration
  trigger:
    include:
      - artifact: output/integration.yml
        job: generate
    strategy: depend

verify:
  stage: verify
  when: always
  script:
    - npm run -s ci -- verify

everything:
  stage: verify
  needs: []
  timeout: 90m
  script:
    - bash .ci/run
