# binder/environment.yml is a copy of this file, and both follow pyproject.toml; a test keeps the three alike.
name: betonkit
channels:
  - conda-forge
dependencies:
  - python=3.12
  - anywidget>=0.9.13
  - charset-normalizer>=3.3
  - filelock>=3.13
  - ipykernel>=6.29,<7
  - ipywidgets>=8.1.2
  - jupyterlab>=4.2
  - matplotlib-base>=3.8.4
  - nbclient>=0.10
  - nbformat>=5.10.4
  - numpy>=1.26
  - openpyxl>=3.1.2
  - pillow>=10.1
  - psutil>=6
  - tornado>=6.4
  - tqdm>=4.66
  - voila>=0.5.8
  - xlsxwriter>=3.2
  - pip
  - pip:
      - dateparser>=1.5.1
      - fonttools>=4.47
      - latex2mathml>=3.77
      - mistune>=3.4
      - nh3>=0.2.22
      - pathvalidate>=3.2
      - pooch>=1.8
      - pypdf>=5.1
      - python-calamine>=0.6.2
      - segno>=1.6
      - typst>=0.15.2
      - ziamath>=0.11
