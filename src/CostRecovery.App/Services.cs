using CostRecovery.App.Accounts;
using CostRecovery.App.Web;
using CostRecovery.BackOffice.Agenda;
using CostRecovery.BackOffice.Banking;
using CostRecovery.BackOffice.Bidding;
using CostRecovery.BackOffice.Billing;
using CostRecovery.BackOffice.Claims;
using CostRecovery.BackOffice.Disputes;
using CostRecovery.BackOffice.Documents;
using CostRecovery.BackOffice.Explaining;
using CostRecovery.BackOffice.Features.Banking;
using CostRecovery.BackOffice.Features.Controls;
using CostRecovery.BackOffice.Features.ReferenceData;
using CostRecovery.BackOffice.Features.Users;
using CostRecovery.BackOffice.Forms;
using CostRecovery.BackOffice.Importing;
using CostRecovery.BackOffice.Mailing;
using CostRecovery.BackOffice.Mending;
using CostRecovery.BackOffice.Operating;
using CostRecovery.BackOffice.Payments;
using CostRecovery.BackOffice.Reporting;
using CostRecovery.BackOffice.Settling;
using CostRecovery.BackOffice.Verifying;
using CostRecovery.BackOffice.Workflows.Accounts;
using CostRecovery.BackOffice.Workflows.Approving;
using CostRecovery.BackOffice.Workflows.Audit;
using CostRecovery.BackOffice.Workflows.Calendar;
using CostRecovery.BackOffice.Workflows.Decisions;
using CostRecovery.BackOffice.Workflows.Exceptions;
using CostRecovery.BackOffice.Workflows.Home;
using CostRecovery.BackOffice.Workflows.Importing;
using CostRecovery.BackOffice.Workflows.News;
using CostRecovery.BackOffice.Workflows.Overview;
using CostRecovery.BackOffice.Workflows.Searching;
using CostRecovery.BackOffice.Workflows.SendingClaims;
using CostRecovery.BackOffice.Workflows.Setup;

namespace CostRecovery.App;

/// <summary>Registers the back office's services, for commands, pages, the API and jobs alike.</summary>
internal static class Services
{
    /// <summary>They keep nothing of one caller's, so one of each serves every request.</summary>
    public static IServiceCollection AddBackOffice(this IServiceCollection services, Office office) =>
        services
            .AddSingleton(office)
            .AddSingleton<AccountLetters>()
            .AddSingleton<AllocationQueries>()
            .AddSingleton<ApiTokens>()
            .AddSingleton<ApprovalQueries>()
            .AddSingleton<ApprovalService>()
            .AddSingleton<Assignments>()
            .AddSingleton<BankImport>()
            .AddSingleton<BidDesk>()
            .AddSingleton<CalendarWork>()
            .AddSingleton<ClaimCopies>()
            .AddSingleton<ClaimDraftService>()
            .AddSingleton<ClaimFiles>()
            .AddSingleton<ClaimVerdicts>()
            .AddSingleton<CloseArchive>()
            .AddSingleton<ControlService>()
            .AddSingleton<CoordinatorQueries>()
            .AddSingleton<Differences>()
            .AddSingleton<DisputeDesk>()
            .AddSingleton<DocumentDesk>()
            .AddSingleton<DownloadLog>()
            .AddSingleton<Drafts>()
            .AddSingleton<DueStepService>()
            .AddSingleton<ExceptionService>()
            .AddSingleton<Explainer>()
            .AddSingleton<FirstAdministrator>()
            .AddSingleton<Fixing>()
            .AddSingleton<FormDesk>()
            .AddSingleton<HomeService>()
            .AddSingleton<HistoryService>()
            .AddSingleton<Importer>()
            .AddSingleton<UploadReviewService>()
            .AddSingleton<CarriedFiles>()
            .AddSingleton<InvoiceFiles>()
            .AddSingleton<JournalExport>()
            .AddSingleton<LetterheadService>()
            .AddSingleton<LevelForecast>()
            .AddSingleton<MarketViews>()
            .AddSingleton<MatchDesk>()
            .AddSingleton<MatchQueries>()
            .AddSingleton<MendDesk>()
            .AddSingleton<MonitorViews>()
            .AddSingleton<NewsService>()
            .AddSingleton<OriginalFiles>()
            .AddSingleton<Outbox>()
            .AddSingleton<OverviewQueries>()
            .AddSingleton<EffectiveDates>()
            .AddSingleton<PartyQueries>()
            .AddSingleton<Payees>()
            .AddSingleton<PaymentFiles>()
            .AddSingleton<PaymentReviews>()
            .AddSingleton<PaymentRuns>()
            .AddSingleton<PaymentStages>()
            .AddSingleton<PeriodDesk>()
            .AddSingleton<ProposalService>()
            .AddSingleton<ReceiptService>()
            .AddSingleton<RecomputeService>()
            .AddSingleton<SentClaimService>()
            .AddSingleton<SearchService>()
            .AddSingleton<SampleInvoice>()
            .AddSingleton<SettingsFormService>()
            .AddSingleton<SettingsService>()
            .AddSingleton<SetupService>()
            .AddSingleton<SignInSecrets>()
            .AddSingleton<UserAdministration>()
            .AddSingleton<Verifier>()
            .AddSingleton<WaitingCounter>()
            .AddSingleton<Watch>();
}
