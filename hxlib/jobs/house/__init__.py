"""Is this house ready for a heat pump? ``hxlib house`` and the house calculator."""

from hxlib.description import Job, Step
from hxlib.jobs.house import command, details, inputs, plan, results, survey, verdict, year
from hxlib.jobs.house.template import write_template

JOB = Job(
    name="house",
    groups=inputs.GROUPS,
    steps=[
        Step(command.fahrenheit_warnings, python=True),
        Step(details.of_the_files, python=True),
        Step(survey.surveyed),
        Step(survey.studied_once, python=True),
        Step(verdict.verdict),
        Step(verdict.load_range, slow=True),
        Step(plan.plan, slow=True),
        Step(year.heating_curve, slow=True),
        Step(year.totals, slow=True),
        Step(details.of_the_house, python=True),
    ],
    results=results.RESULTS,
    examples={"Example house": {}},
    usage=command.USAGE,
    from_options=command.from_options,
    template=write_template,
)
