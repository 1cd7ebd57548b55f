name: Network report
description: >
  A network's vital nodes, with attack and pinning curves against the baselines.
create_dir: false
