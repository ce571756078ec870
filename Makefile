# `make help` lists the targets. Settings go on the command line: make run INPUT=input TIME=30m

INPUT ?= examples
OUT ?= artifacts/output
TIME ?= $(if $(filter examples,$(INPUT)),10s,30m)
PREFIX ?= $(HOME)/.local
ARGS ?=
FAULTS ?= 300
SEED ?=
OSRM ?=
WHOLE ?= $(OSRM)
NEAR ?= 0,0

export DOTNET_CLI_TELEMETRY_OPTOUT := 1
export DOTNET_CLI_WORKLOAD_UPDATE_NOTIFY_DISABLE := true
export DOTNET_GENERATE_ASPNET_CERTIFICATE := false
export DOTNET_NOLOGO := 1
export TESTINGPLATFORM_TELEMETRY_OPTOUT := 1
export npm_config_audit := false
export npm_config_fund := false
export npm_config_update_notifier := false
# scripts/require puts a Node.js here when the machine's own is too old.
export PATH := $(CURDIR)/artifacts/tools/node_modules/.bin:$(PATH)

SOLVER := artifacts/solver/solver
WEB := src/Solver.Web
NPM := npm --prefix $(WEB)
TOOLS := tests/deploy-tools
CLIENT := tests/api-client
RESULTS := artifacts/test-results
# A leading ~ reaches make unexpanded from some shells.
home = $(if $(filter ~/%,$(firstword $1)),$(HOME)$(subst ~/,/,$1),$1)
DESTINATION = $(DESTDIR)$(call home,$(PREFIX))

# The targets share one build folder.
.NOTPARALLEL:
.PHONY: help run build serve cluster test test-quick test-namespaces test-osrm soak lint format bench fuzz pack
.PHONY: install uninstall clean sdk node tools types client web executable solution

help: ## List the targets
	@awk -F ':.*## ' '/^[a-z-]+:.*## / { printf "  make %-16s %s\n", $$1, $$2 }' Makefile

run: executable ## Solve the examples, or INPUT=dir TIME=30m, into OUT; needs only the .NET SDK
	$(SOLVER) solve "$(call home,$(INPUT))" --out "$(call home,$(OUT))" --time "$(TIME)" $(ARGS)

build: sdk ## Build artifacts/solver/solver, with the web app if Node.js is installed
	@if scripts/require --check node; then $(MAKE) --no-print-directory web; \
	else echo "Building without the web app. To include it: scripts/require node && make build" >&2; fi
	@$(MAKE) --no-print-directory executable

serve: web executable ## Run the API, the web app and a worker in one process
	$(SOLVER) serve $(ARGS)

cluster: build ## Run PostgreSQL, RabbitMQ, the API, WORKERS=2 workers and Prometheus without Docker
	@scripts/require postgres rabbitmq prometheus
	scripts/cluster $(SOLVER)

# They start hundreds of processes, each of which would otherwise compile itself first.
test test-osrm soak: export SOLVER_TEST_EXECUTABLE = $(CURDIR)/$(SOLVER)

# Dozens of short-lived processes share the cores: none should spin while it waits, profile itself, or compile again
# what it calls only now and then, which would take a third of its time. The threshold is hexadecimal.
test test-quick: export DOTNET_ThreadPool_UnfairSemaphoreSpinLimit = 0
test test-quick: export DOTNET_TieredPGO = 0
test test-quick: export DOTNET_TC_CallCountThreshold = 1000

# One test project for each core. More at once would starve the searches, which give way to all else.
# A failed run ends with the name and message of each failed test.
define run-tests
rm -rf $(RESULTS)
$(NPM) test
dotnet test Solver.sln --no-build -maxCpuCount --logger trx --results-directory $(RESULTS) $1 \
  || { scripts/failed-tests $(RESULTS); exit 1; }
endef

test: solution executable tools client ## Install what the tests lack, and run them all
	@scripts/require servers pgbouncer nginx prometheus chromium fonts compose ps strace soffice
	$(call run-tests,$(ARGS))

# tests/Shared/SortingFramework.cs gives that trait to each class that uses a server, a browser or a whole command.
test-quick: solution ## Run the unit tests, which need no server and no browser
	$(call run-tests,--filter 'Level!=Integration' $(ARGS))

test-namespaces: executable ## Run a job across network namespaces; needs Linux, and root or sudo
	@scripts/require postgres rabbitmq ip curl
	tests/namespaces $(SOLVER)

# WHOLE has the same map and gives a table of 300 places at once. The stops lie around the road that is nearest to NEAR.
test-osrm: executable ## Check pages and routes against a real OSRM=url; also takes WHOLE=url and NEAR=lat,lon
	dotnet run --project tests/Solver.LiveOsrm -- "$(OSRM)" "$(WHOLE)" "$(NEAR)" artifacts/live-osrm

soak: solution executable ## Run jobs on the real stack under FAULTS=300 random faults; SEED=n repeats a schedule
	@scripts/require servers ps
	dotnet run --project tests/Solver.Soak --no-build -- $(FAULTS) $(SEED)

lint: solution tools client ## Check formatting, analyzers, types, scripts and the files in deploy/
	@scripts/require shellcheck
	dotnet format Solver.sln --verify-no-changes --no-restore
	shellcheck --shell bash src/Solver.Cli/Shell/Completion/solver.bash
	shellcheck .ci/run tests/compose tests/namespaces $$(grep -rlE '^#!.*(ba)?sh$$' scripts deploy tests/Solver.Fuzz)
	$(NPM) run lint
	$(NPM) run typecheck
	cd $(TOOLS) && $(CURDIR)/$(WEB)/node_modules/.bin/biome ci --error-on-warnings && npm test
	cd $(CLIENT) && $(CURDIR)/$(WEB)/node_modules/.bin/biome ci --error-on-warnings

format: sdk ## Format the C# sources
	dotnet format Solver.sln

bench: sdk ## Run the benchmarks; ARGS chooses among them
	dotnet run -c Release --project tests/Solver.Benchmarks -- $(ARGS)

fuzz: sdk ## Fuzz the file readers
	tests/Solver.Fuzz/run $(ARGS)

pack: sdk web ## Build the dotnet tool and the engine's package into artifacts/package
	dotnet pack src/Solver.Core -c Release -o artifacts/package
	dotnet pack src/Solver.Cli -c Release -o artifacts/package

install: web executable ## Install as PREFIX/bin/solver (default ~/.local)
	rm -rf "$(DESTINATION)/lib/solver"
	mkdir -p "$(DESTINATION)/bin" "$(DESTINATION)/lib"
	cp -R artifacts/solver "$(DESTINATION)/lib/solver"
	ln -sf ../lib/solver/solver "$(DESTINATION)/bin/solver"

uninstall: ## Remove what `make install` put in PREFIX
	rm -rf "$(DESTINATION)/bin/solver" "$(DESTINATION)/lib/solver"

clean: ## Remove all that was built, but not the tours in artifacts/output
	rm -rf $(filter-out artifacts/output,$(wildcard artifacts/*)) $(WEB)/node_modules $(TOOLS)/node_modules
	rm -rf $(CLIENT)/node_modules $(CLIENT)/bin

sdk:
	@scripts/require dotnet

node:
	@scripts/require node

%/node_modules/.package-lock.json: %/package-lock.json | node
	npm --prefix $* ci

tools: $(TOOLS)/node_modules/.package-lock.json

types: $(CLIENT)/node_modules/.package-lock.json ## Generate the web app's types from docs/openapi.json
	npm --prefix $(CLIENT) run generate

client: types
	npm --prefix $(CLIENT) run build

# The .NET build copies the web app from artifacts/web, so this comes before it.
web: node $(WEB)/node_modules/.package-lock.json
	$(NPM) run build

# Compiled ahead of time, since --time counts from the start of the process. Analyzers are left to `make lint`.
executable: sdk
	dotnet publish src/Solver.Cli -c Release -o artifacts/solver --use-current-runtime --no-self-contained \
	  -p:PublishReadyToRun=true -p:RunAnalyzers=false --verbosity quiet

# Analyzers run in this build, and their warnings are errors.
solution: sdk web
	dotnet build Solver.sln
