namespace Solver.Jobs.Scheduling;

/// <summary>
/// How much time each job has had since the set of competing jobs last changed. Counting from there lets a newcomer
/// neither wait for an old job nor shut it out. Each API process keeps its own count, which is fair enough.
/// </summary>
internal sealed class Turns
{
    private Dictionary<long, double> _spentByInput = [];
    private Dictionary<Guid, double> _secondsByJob = [];

    public IReadOnlyDictionary<Guid, double> Update(IReadOnlyList<OpenInput> inputs)
    {
        var jobs = inputs.Select(input => input.JobId).ToHashSet();
        if (jobs.SetEquals(_secondsByJob.Keys))
        {
            foreach (var input in inputs)
            {
                _secondsByJob[input.JobId] += input.SpentSeconds - _spentByInput.GetValueOrDefault(input.Id);
            }
        }
        else
        {
            _secondsByJob = jobs.ToDictionary(job => job, _ => 0.0);
        }

        _spentByInput = inputs.ToDictionary(input => input.Id, input => input.SpentSeconds);
        return _secondsByJob;
    }
}
