format: 1
std: iec61709
report:
  product: Sensor head
  part_number: SH-100
  revision: B
  document_number: REL-0042
  author: Reliability engineering
  approver: Quality assurance
  date: 2026-12-21
  paper: Letter
