# For `nbdev_docs` and `nbdev_preview`. The tested site is built by docs/build.py.
project:
  type: website
  render:
    - "**/*.ipynb"
    - "!checks/"

format:
  html:
    theme: cosmo
    toc: true

website:
  navbar:
    search: true
  sidebar:
    style: floating
    collapse-level: 1
    contents:
      - index.ipynb
      - auto: "guide/*.ipynb"
      - { section: The paper, contents: "paper/*.ipynb" }
      - { section: Simulations, contents: "study/*.ipynb" }
      - { section: Theory, contents: "theory/*.ipynb" }
      - { section: Real noise, contents: "noise/*.ipynb" }
      - { section: Beyond the paper, contents: "extensions/*.ipynb" }
      - { section: Images, contents: "images/*.ipynb" }
      - { section: Benchmarks, contents: "benchmarks/*.ipynb" }
      - { section: Limits and background, contents: "about/*.ipynb" }
      - section: Inside the package
        contents:
          - auto: "internals/**/*.ipynb"

metadata-files: [nbdev.yml]
