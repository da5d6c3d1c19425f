import os
import shutil
from pathlib import Path
from types import SimpleNamespace

import pytest
from hypothesis import HealthCheck, is_hypothesis_test, settings

from fairviz.allocators import registry
from fairviz.cli.main import main
from tests.publishing.made_up_site import write_made_up_site

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    max_examples=80,
    suppress_health_check=list(HealthCheck),
)
settings.load_profile("seeded")

# `make quick` leaves out the property tests, these files, and the tests named here. Each of those
# takes about a second or more with all its cases, by `pytest --durations=0`.
SLOW_FILES = {"test_workers.py"}
SLOW = {
    "test_a_band_always_holds_the_share",
    "test_a_bound_is_never_passed_off_as_the_share",
    "test_a_bounded_share_is_written_as_bounds",
    "test_a_changed_field_is_refused_or_leaves_a_true_proof",
    "test_a_class_can_be_ended_on_a_full_server_that_has_lost_it",
    "test_a_classs_ratings_are_read_as_they_stand",
    "test_a_full_server_keeps_its_classes",
    "test_a_goal_has_a_stream_that_reaches_it",
    "test_a_headline_has_this_streams_numbers",
    "test_a_lesson_of_the_course_fits_the_quota_of_an_upload",
    "test_a_part_of_another_type_is_always_refused",
    "test_a_plain_table_is_read_as_it_stands",
    "test_a_search_that_is_cut_short_says_so_and_repeats",
    "test_a_share_that_is_only_bounded_is_given_as_a_range",
    "test_a_strategy_keeps_ef1_on_long_streams",
    "test_a_worker_gives_the_same_runs_as_the_server",
    "test_an_experiment_has_each_runs_part_of_the_most_welfare_and_exact_means",
    "test_an_experiment_repeats_and_its_worst_stream_replays",
    "test_any_picture_of_any_run_is_drawn_or_refused",
    "test_anything_at_all_gives_a_stream_or_our_own_error",
    "test_both_halves_of_the_map_are_what_prove_says",
    "test_classroom_sizes_are_exact",
    "test_commands",
    "test_damaged_addresses_and_headers",
    "test_damaged_messages",
    "test_damaged_saves",
    "test_each_exact_search_finds_the_share_and_no_more",
    "test_each_setting_is_shown_to_matter",
    "test_every_built_in_screen_has_a_name",
    "test_every_line_of_play_loses",
    "test_every_mark_of_every_case_does_what_it_says",
    "test_every_short_stream_by_the_definitions",
    "test_formulas_that_are_left_out_do_no_harm",
    "test_fuzzed_certificates_pass_or_have_a_flaw",
    "test_fuzzed_files_give_a_stream_or_our_own_error",
    "test_fuzzed_lessons_open_or_give_our_own_error",
    "test_hostile_input_is_refused_cheaply",
    "test_it_gives_the_right_reading",
    "test_it_shows_everywhere",
    "test_no_displayed_promise_is_contradicted",
    "test_no_dot_of_an_experiment_lies_below_its_mark",
    "test_no_foresight_beats_one_nth_only_for_a_large_high_value",
    "test_perfect_play",
    "test_perfect_play_is_a_ceiling_for_longer_streams",
    "test_perfect_play_matches_plain_minimax",
    "test_progress_rises_to_one_and_changes_nothing",
    "test_real_files_open_and_run",
    "test_released_links_lead_to_the_same_subject",
    "test_signs_are_spelt_out_under_cp1252",
    "test_that_test_can_fail",
    "test_the_answers_are_those_that_the_prose_explains",
    "test_the_best_guarantee",
    "test_the_command_exports_every_screen",
    "test_the_crowds_one_line_is_the_worst_off_at_the_step",
    "test_the_fullest_room_can_be_restored",
    "test_the_general_search_agrees_with_the_method_for_two",
    "test_the_judge_agrees_with_the_real_checks",
    "test_the_known_worst_streams",
    "test_the_latex_compiles_and_names_stay_text",
    "test_the_lecturers_rate",
    "test_the_limit_on_open_files_rises_as_far_as_allowed",
    "test_the_module_prints_a_readable_table",
    "test_the_rate_of_opening_spares_live_rooms",
    "test_the_readings_flags_give_the_same_stream_literally",
    "test_the_result_is_each_phones_last_vote_before_the_reveal",
    "test_the_stream_is_as_short_as_brute_force_finds",
    "test_the_textbook_shapes",
    "test_the_worst_stream",
    "test_the_worst_stream_matches_trying_them_all",
    "test_they_still_do_when_screens_are_added_and_moved",
    "test_too_large_a_stream_is_offered_as_a_file",
    "test_trace_agrees_with_the_library",
    "test_two_value_shares_match_brute_force",
    "test_verdicts_agree_with_brute_force",
    "test_verdicts_agree_with_solve",
}


def pytest_itemcollected(item):
    is_property_test = is_hypothesis_test(getattr(item, "obj", None))
    is_named = item.path.name in SLOW_FILES or getattr(item, "originalname", None) in SLOW
    if is_property_test or is_named:
        item.add_marker(pytest.mark.slow)


@pytest.fixture(scope="session")
def real_data():
    folder = os.environ.get("FAIRVIZ_REAL_DATA")
    if not folder:
        pytest.skip(
            "FAIRVIZ_REAL_DATA is unset; it names a folder of public files (docs/formats.md)"
        )
    return Path(folder).resolve()


@pytest.fixture(scope="session")
def program():
    """Finds a program that a test needs. Its absence is a skip at home and a failure in CI."""

    def find(*names):
        path = next(filter(None, map(shutil.which, names)), None)
        if path is None:
            (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{names[0]} is not installed")
        return path

    return find


@pytest.fixture(scope="session")
def published(tmp_path_factory):
    """The folder of a static site, with a made-up lecturer's lessons."""
    return write_made_up_site(tmp_path_factory.mktemp("published"))


@pytest.fixture(autouse=True)
def _own_registry(monkeypatch):
    monkeypatch.setattr(registry, "_registered", dict(registry._registered))
    monkeypatch.setenv("FAIRVIZ_PLUGINS", "")


@pytest.fixture
def cli(capsys):
    def call(*arguments):
        status = main([str(each) for each in arguments])
        out, err = capsys.readouterr()
        return SimpleNamespace(status=status, out=out, err=err)

    return call
