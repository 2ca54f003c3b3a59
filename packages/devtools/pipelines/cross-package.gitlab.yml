# The cross-package tests of qedjs, for GitLab's `include`. The repository's package.json needs a
# script `ci` that starts `qed ci`. See docs/cross-package-testing.md in qedjs.
# For merge requests, the including file needs `workflow: rules` that allow them.
variables:
  CI_NODE_IMAGE: node:20
  GIT_DEPTH: '0' # The modified packages are found from the history.

# The jobs are in GitLab's default stage `test`, and `needs` gives their order.
.cross-package:
  image: $CI_NODE_IMAGE
  needs: []

unit:
  extends: .cross-package
  script:
    - npm run -s ci -- unit --logs output/ci
  artifacts:
    when: always
    paths: [output/ci]

generate:
  extends: .cross-package
  script:
    - mkdir -p output
    - npm run -s ci -- generate > output/integration.yml
  artifacts:
    paths: [output/integration.yml]

integration:
  needs: [unit, generate]
  trigger:
    include:
      - artifact: output/integration.yml
        job: generate
    strategy: depend
    forward:
      pipeline_variables: true # CI_QEDJS_URL, say, if a manual run sets it

verify:
  extends: .cross-package
  script:
    - npm run -s ci -- verify
