from joulebook.cli import main

raise SystemExit(main())
