package provider

import (
	"log"
	"os"
	"os/exec"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/hashicorp/terraform-plugin-go/tfprotov6"
	"github.com/hashicorp/terraform-plugin-testing/helper/resource"
	"github.com/hashicorp/terraform-plugin-testing/knownvalue"
	"github.com/hashicorp/terraform-plugin-testing/statecheck"

	"terraform-provider-coreplan/dev/testenv"
)

func TestMain(m *testing.M) {
	// Naming the binary keeps the test framework from downloading one.
	terraform, err := exec.LookPath("terraform")
	if err != nil {
		log.Fatal("these tests need terraform on PATH: https://developer.hashicorp.com/terraform/install")
	}
	for name, value := range map[string]string{
		"TF_ACC_TERRAFORM_PATH": terraform,
		"CHECKPOINT_DISABLE":    "1",
		"TF_CLI_CONFIG_FILE":    os.DevNull,
	} {
		if err := os.Setenv(name, value); err != nil {
			log.Fatal(err)
		}
	}
	testenv.SeededMain(m, 200)
}

// runSteps runs the real Terraform. After each apply it also checks that a second plan is empty.
func runSteps(t *testing.T, steps ...resource.TestStep) {
	t.Helper()
	testenv.SkipIfShort(t)
	resource.UnitTest(t, resource.TestCase{
		ProtoV6ProviderFactories: map[string]func() (tfprotov6.ProviderServer, error){"coreplan": func() (tfprotov6.ProviderServer, error) { return NewServer("test"), nil }},
		Steps:                    steps,
	})
}

// fails is a plan that gives an error with these words, however Terraform wraps them.
func fails(config, words string) resource.TestStep {
	return resource.TestStep{
		Config:      config,
		PlanOnly:    true,
		ExpectError: regexp.MustCompile(strings.ReplaceAll(regexp.QuoteMeta(words), " ", `\s+`)),
	}
}

// holds is a step whose HCL conditions are all true after apply.
func holds(config string, conditions ...string) resource.TestStep {
	step := resource.TestStep{Config: config}
	for i, condition := range conditions {
		name := "condition_" + strconv.Itoa(i)
		step.Config += "\noutput \"" + name + "\" { value = " + condition + " }"
		step.ConfigStateChecks = append(step.ConfigStateChecks, statecheck.ExpectKnownOutputValue(name, knownvalue.Bool(true)))
	}
	return step
}

// placementOf is a data source with these arguments, whose results are local.plan.
func placementOf(arguments string) string {
	return "data \"coreplan_placement\" \"it\" {\n" + arguments + "\n}\nlocals { plan = data.coreplan_placement.it }\n"
}

const office = `
max_cores = 2
defaults  = { upgrade_cost = 700 }
switches = {
  gw    = {}
  east  = { parent = "gw", distance = 220, upgrade_cost = 400 }
  lab   = { parent = "east", distance = 45.5, weight = 2 }
  annex = { parent = "gw", distance = 900 }
}`
