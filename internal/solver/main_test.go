package solver_test

import (
	"testing"

	"terraform-provider-coreplan/internal/testenv"
)

func TestMain(m *testing.M) { testenv.SeededMain(m, 1500) }
