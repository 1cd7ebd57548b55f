template:
  bootstrap: 5

reference:
  - title: Rank nodes
    contents:
      - ep_rank
      - attack_rank
      - critical_set
      - guard_set
      - pinning_rank
      - spreading_rank
      - seeding_rank
      - centrality_rank
      - as_ranking
  - title: Use a ranking
    contents:
      - node_ranking
      - link_ranking
      - scenario
      - outcome
      - top_nodes
      - centrality_ep
  - title: Measure a ranking
    contents:
      - attack_curve
      - summary.attack_curve
      - pinning_curve
      - seeding_curve
      - kendall_tau
  - title: Studies
    contents:
      - compare_rankings
      - summary.ranking_comparison
      - compare_networks
      - ranking_methods
      - protection_study
      - noise_study
      - model_study
      - alternative_rankings
  - title: Networks
    contents:
      - read_network
      - as_simple_graph
      - network_summary
      - paper_network
      - sample_holme_kim
      - rewire_assortativity
      - perturb_links
  - title: Plots and reports
    contents:
      - starts_with("autoplot.")
      - plot_network
      - network_report
  - title: Options and conditions
    contents:
      - eprank-package

articles:
  - title: Using eprank
    navbar: ~
    contents:
      - eprank
      - recipes
      - choosing-a-ranking
      - large-networks
  - title: The paper
    navbar: The paper
    contents:
      - paper-empirical
      - paper-models
