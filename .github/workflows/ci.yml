name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  verify:
    runs-on: ubuntu-24.04
    strategy:
      fail-fast: false
      matrix:
        java: [17, 25]
    # Debian, because Ubuntu offers Chromium only as a snap. The options let the tests' PostgreSQL
    # start as root (it uses unshare), and give Chromium enough shared memory.
    container:
      image: debian:12.11
      options: --init --security-opt seccomp=unconfined --security-opt apparmor=unconfined --cap-add SYS_ADMIN --shm-size 1g
    env:
      LANG: C.UTF-8
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4.2.2
      - uses: actions/setup-java@v4.7.1
        with:
          distribution: temurin
          java-version: ${{ matrix.java }}
      - run: bash .ci/run
