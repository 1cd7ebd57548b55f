name: Network report
description: >
  What holds a network together: the findings, the evidence and the method.
create_dir: false
