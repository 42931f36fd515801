/**
 * The experiment: {@link org.talkaround.scenario.ScenarioDocument} reads YAML and validates it into an immutable
 * {@link org.talkaround.scenario.Scenario}. docs/scenarios.md is the reference of its keys.
 */
@Internal
@NullMarked
package org.talkaround.scenario;

import org.jspecify.annotations.NullMarked;
import org.talkaround.core.Internal;
