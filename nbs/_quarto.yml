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
    contents:
      - index.ipynb
      - { section: Guides, contents: "guide/*.ipynb" }
      - { section: The paper, contents: "paper/*.ipynb" }
      - { section: Real noise, contents: "noise/*.ipynb" }
      - { section: Extensions, contents: "extensions/*.ipynb" }
      - { section: Simulations, contents: "study/*.ipynb" }
      - { section: Theory, contents: "theory/*.ipynb" }
      - { section: Benchmarks, contents: "benchmarks/*.ipynb" }
      - { section: About, contents: "about/*.ipynb" }
      - section: Inside the package
        contents:
          - auto: "internals/**/*.ipynb"

metadata-files: [nbdev.yml]
