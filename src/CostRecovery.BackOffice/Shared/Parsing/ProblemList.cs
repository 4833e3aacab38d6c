namespace CostRecovery.BackOffice.Shared.Parsing;

/// <summary>Gathers the problems of one call, so that they can all be fixed in one go.</summary>
internal sealed class ProblemList
{
    public const int Cap = 100;

    private readonly List<Problem> problems = [];

    public int Count => problems.Count;

    public void Add(Problem problem)
    {
        if (problems.Count == Cap)
        {
            throw Refusal(isCut: true);
        }

        problems.Add(problem);
    }

    public void AddRange(IEnumerable<Problem> found)
    {
        foreach (var problem in found)
        {
            Add(problem);
        }
    }

    public void ThrowIfAny()
    {
        if (problems.Count > 0)
        {
            throw Refusal(isCut: false);
        }
    }

    private BadInputException Refusal(bool isCut)
    {
        var inOrder = problems
            .GroupBy(problem => problem.File)
            .SelectMany(file => file.OrderBy(problem => problem.Row ?? int.MaxValue));
        return new BadInputException([.. inOrder], isCut);
    }
}
