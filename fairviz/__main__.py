from fairviz.cli.main import main

raise SystemExit(main())
