# The latest release tag. Terraform never picks a pre-release by itself, so a build between tags has no suffix.
VERSION ?= $(or $(patsubst v%,%,$(shell git describe --tags --abbrev=0 --match 'v[0-9]*.*.*' --exclude '*-*' 2>/dev/null)),0.1.0)

PLATFORMS  ?= linux_amd64 linux_arm64 darwin_amd64 darwin_arm64 windows_amd64 windows_arm64
PLUGIN_DIR ?= $(if $(APPDATA),$(APPDATA)/terraform.d,$(HOME)/.terraform.d)/plugins
TERRAFORM  ?= $(shell command -v terraform || command -v tofu)
FUZZTIME   ?= 1m
BENCH      ?= .

export CHECKPOINT_DISABLE := 1
export PATH := $(PATH):$(CURDIR)/.build/tools

BUILDFLAGS := -trimpath -ldflags '-s -w -X main.version=$(VERSION)'
PROVIDER   := terraform-provider-coreplan
EXE        := $(shell go env GOEXE)
PACKAGE    := terraform.local/network/coreplan/$(VERSION)/$(shell go env GOOS)_$(shell go env GOARCH)
TOOL       := go tool -modfile=tools/go.mod

# $(call mirror,DIR) puts the provider into the filesystem mirror DIR.
mirror = mkdir -p "$(1)/$(PACKAGE)" && rm -f "$(1)/$(PACKAGE)"/$(PROVIDER)* && cp bin/$(PROVIDER)$(EXE) "$(1)/$(PACKAGE)/$(PROVIDER)_v$(VERSION)$(EXE)"

# $(call generate,DIR) writes the generated docs into DIR. tfplugindocs empties the folder that it writes to, so it gets its own.
generate = $(TOOL) tfplugindocs generate --provider-name coreplan --rendered-website-dir .build/generated >/dev/null && \
	cp -R .build/generated/. $(1) && go run ./dev/editorschema >$(1)/topology.schema.json && go run ./dev/warningcodes >$(1)/guides/warnings.md

.PHONY: terraform build demo install dist test lint fmt generate screenshot check-generated fuzz bench clean

build:
	CGO_ENABLED=0 go build $(BUILDFLAGS) -o bin/ . ./cmd/coreplan

# The demo runs on a fresh copy, since a lock file would hold the checksum of an earlier build.
demo: build
ifeq ($(TERRAFORM),)
	@echo 'There is no terraform or tofu on PATH. Get one from https://developer.hashicorp.com/terraform/install'
	@echo 'or https://opentofu.org/docs/intro/install/. Here is the same plan from the command line.'
	@echo
	bin/coreplan solve examples/campus/campus.yaml
else
	@rm -rf .build/demo && mkdir -p .build/demo && cp examples/campus/*.tf examples/campus/*.yaml .build/demo
	@$(call mirror,.build/demo/mirror) && touch .build/demo/empty.tfrc
	@cd .build/demo && unset TF_PLUGIN_CACHE_DIR TF_DATA_DIR && export TF_CLI_CONFIG_FILE=empty.tfrc && \
		"$(TERRAFORM)" init -input=false -plugin-dir=mirror >/dev/null && "$(TERRAFORM)" plan -input=false
endif

install: build
	CGO_ENABLED=0 go install $(BUILDFLAGS) ./cmd/coreplan
	@$(call mirror,$(PLUGIN_DIR))
	@echo "Installed the provider $(VERSION) in $(PLUGIN_DIR), and the command in $(or $(GOBIN),$(shell go env GOBIN),$(shell go env GOPATH)/bin)."

dist:
	rm -rf dist
	go run ./dev/release -version $(VERSION) -out dist $(PLATFORMS)

# What needs Terraform uses the one on PATH, or else a pinned release in .build/tools.
terraform:
	@command -v terraform >/dev/null || go run ./dev/getterraform -dir .build/tools $(FETCHFLAGS)

test: terraform
	go test -count=1 $(TESTFLAGS) ./...

lint:
	go vet ./...
	$(TOOL) golangci-lint run

fmt: terraform
	$(TOOL) golangci-lint fmt
	env terraform fmt -recursive examples

generate: terraform
	$(call generate,docs)

# The README's picture. Its pixels depend on the browser and the fonts, so no check compares them.
screenshot: build
	@mkdir -p .build
	bin/coreplan solve examples/workbook/hospital.xlsx examples/workbook/rules.yaml --output html >.build/page.html
	go run ./dev/screenshot .build/page.html docs/images/page.png

check-generated: terraform
	env terraform fmt -recursive -check -diff examples
	@rm -rf .build/docs && mkdir -p .build && cp -R docs .build/docs
	$(call generate,.build/docs)
	@diff -r docs .build/docs || { echo 'The docs are stale. Run make generate.'; exit 1; }
	$(TOOL) tfplugindocs validate --provider-name coreplan >.build/validate.log 2>&1 || { cat .build/validate.log; exit 1; }

fuzz:
	for target in $$(go test ./internal/placement -list '^Fuzz' | grep '^Fuzz'); do \
		go test ./internal/placement -run '^$$' -fuzz "^$$target$$" -fuzztime $(FUZZTIME) || exit 1; \
	done

bench: terraform
	go test ./dev/bench -run '^$$' -bench '$(BENCH)' -benchtime 1x -timeout 2h

clean:
	rm -rf bin dist .build
