using CostRecovery.App.Web;
using CostRecovery.BackOffice.Exceptions;
using CostRecovery.BackOffice.Workflows.Exceptions;

namespace CostRecovery.App.Pages.Exceptions;

[Allow(Who.Staff)]
internal sealed class IndexPage(ExceptionService exceptions) : OfficePage
{
    public const int MostOthers = 100;

    public IReadOnlyList<QuestionedStep> Steps { get; private set; } = [];

    internal override void LoadView() => Steps = exceptions.Open();
}
