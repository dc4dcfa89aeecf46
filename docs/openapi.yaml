openapi: 3.0.3
info:
  title: Joulebook API
  version: '1'
  description: 'Bomb calorimetry from a sample''s receipt to its signed report. Send
    a token as `Authorization: Bearer …`. A number''s unit ends its name: `mass_g`,
    `rise_k`, `gross_j_g`.'
paths:
  /api/v1/audit/:
    get:
      operationId: audit_list
      description: Every change to every record, newest first.
      parameters:
      - in: query
        name: action
        schema:
          type: string
          enum:
          - insert
          - update
        description: |-
          What

          * `insert` - Created
          * `update` - Changed
      - in: query
        name: before
        schema:
          type: integer
        description: Only entries with a lower id.
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: record_id
        schema:
          type: integer
      - in: query
        name: since
        schema:
          type: string
          format: date
        description: From
      - in: query
        name: table_name
        schema:
          type: string
          title: Kind of record
        description: Kind of record
      - in: query
        name: until
        schema:
          type: string
          format: date
        description: To
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      - in: query
        name: user
        schema:
          type: integer
      - in: query
        name: via
        schema:
          type: string
          title: Through
          enum:
          - api
          - command
          - database
          - import
          - page
          - worker
        description: |-
          Through

          * `page` - Page
          * `api` - API token
          * `import` - Import
          * `worker` - Worker
          * `command` - Command line
          * `database` - Directly in the database
      tags:
      - audit
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEntryList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/audit/{id}/:
    get:
      operationId: audit_retrieve
      description: Every change to every record, newest first.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - audit
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Entry'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/audit/head/:
    get:
      operationId: audit_head_retrieve
      description: The end of the hash chain, as sealed so far.
      tags:
      - audit
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Head'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/audit/verifications/:
    get:
      operationId: audit_verifications_list
      description: Results of verifying the audit trail. `problems` is empty where
        it was intact.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      tags:
      - audit
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedVerificationList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: audit_verifications_create
      description: Have a worker verify the trail now. The result then comes first
        in this list.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - audit
      security:
      - token: []
      responses:
        '202':
          description: No response body
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/audit/verifications/{id}/:
    get:
      operationId: audit_verifications_retrieve
      description: Results of verifying the audit trail. `problems` is empty where
        it was intact.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - audit
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Verification'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/balance-checks/:
    get:
      operationId: balance_checks_list
      description: Readings of a balance's reference weight. One beyond the limit
        opens a nonconformity.
      parameters:
      - in: query
        name: balance
        schema:
          type: integer
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: passed
        schema:
          type: boolean
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      tags:
      - balance-checks
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedBalanceCheckList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: balance_checks_create
      description: Readings of a balance's reference weight. One beyond the limit
        opens a nonconformity.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - balance-checks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BalanceCheckRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BalanceCheck'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/balance-checks/{id}/:
    get:
      operationId: balance_checks_retrieve
      description: Readings of a balance's reference weight. One beyond the limit
        opens a nonconformity.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - balance-checks
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BalanceCheck'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/balance-checks/{id}/void/:
    post:
      operationId: balance_checks_void_create
      description: For a check entered in error. It stays in the log.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - balance-checks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BalanceCheck'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/balances/:
    get:
      operationId: balances_list
      description: The laboratory's balances, each with its reference weight and its
        serial settings.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: in_use
        schema:
          type: boolean
      - in: query
        name: name
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      tags:
      - balances
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedBalanceList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: balances_create
      description: The laboratory's balances, each with its reference weight and its
        serial settings.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - balances
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BalanceRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Balance'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/balances/{id}/:
    get:
      operationId: balances_retrieve
      description: The laboratory's balances, each with its reference weight and its
        serial settings.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - balances
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Balance'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: balances_partial_update
      description: The laboratory's balances, each with its reference weight and its
        serial settings.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - balances
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedBalanceRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Balance'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/balances/{id}/dues/:
    get:
      operationId: balances_dues_retrieve
      description: When it is next to be calibrated or checked.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - balances
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EquipmentState'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/bombs/:
    get:
      operationId: bombs_list
      description: Each bomb belongs to one calorimeter, and is calibrated with it.
      parameters:
      - in: query
        name: calorimeter
        schema:
          type: integer
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: in_use
        schema:
          type: boolean
      - in: query
        name: name
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      tags:
      - bombs
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedBombList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: bombs_create
      description: Each bomb belongs to one calorimeter, and is calibrated with it.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - bombs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/BombRequest'
            examples:
              Typical:
                value:
                  name: Bomb 1
                  calorimeter: 1
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bomb'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/bombs/{id}/:
    get:
      operationId: bombs_retrieve
      description: Each bomb belongs to one calorimeter, and is calibrated with it.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - bombs
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bomb'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: bombs_partial_update
      description: Each bomb belongs to one calorimeter, and is calibrated with it.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - bombs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedBombRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Bomb'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/bombs/{id}/dues/:
    get:
      operationId: bombs_dues_retrieve
      description: Its count of firings, and its next inspections.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - bombs
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/BombDues'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calculate/:
    post:
      operationId: calculate_create
      description: Calculates a case, or a list of cases, with its figures, steps
        and findings. Nothing is stored.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - calculate
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CasesRequest'
            examples:
              ISO1928E.1.1.4:
                value:
                  method: iso-1928
                  calibration:
                    heat_capacity_j_k: 10131
                  runs:
                  - mass_g: 1.0434
                    rise_k: 2.5869
                    fuse_j: 56
                    nitric_j: 39
                  sample:
                    sulfur_analysis_pct: 0.34
                    moisture_analysis_pct: 1.79
                    moisture_total_pct: 9.6
                summary: ISO 1928 E.1.1.4
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalculatedCases'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calibration-runs/:
    get:
      operationId: calibration_runs_list
      description: A firing of benzoic acid, with the keys of a case's run. Its series
        is recalculated at once.
      parameters:
      - in: query
        name: bomb
        schema:
          type: integer
      - in: query
        name: calibration
        schema:
          type: integer
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      tags:
      - calibration-runs
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCalibrationRunList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: calibration_runs_create
      description: A firing of benzoic acid, with the keys of a case's run. Its series
        is recalculated at once.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - calibration-runs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CalibrationRunRequest'
            examples:
              Typical:
                value:
                  calibration: 1
                  mass_g: 1.0282
                  rise_k: 2.695
                  fuse_j: 56
                  nitric_j: 36
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalibrationRun'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calibration-runs/{id}/:
    get:
      operationId: calibration_runs_retrieve
      description: A firing of benzoic acid, with the keys of a case's run. Its series
        is recalculated at once.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - calibration-runs
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalibrationRun'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: calibration_runs_partial_update
      description: A firing of benzoic acid, with the keys of a case's run. Its series
        is recalculated at once.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - calibration-runs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedCalibrationRunRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalibrationRun'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calibration-runs/{id}/exclude/:
    post:
      operationId: calibration_runs_exclude_create
      description: Only for incomplete combustion, or for a pellet that was never
        fired.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - calibration-runs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ExclusionRequest'
            examples:
              Typical:
                value:
                  evidence: soot
                  reason: Soot on the lid
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalibrationRun'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calibration-runs/{id}/restore/:
    post:
      operationId: calibration_runs_restore_create
      description: Count a run again that was excluded in error.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - calibration-runs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalibrationRun'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calibrations/:
    get:
      operationId: calibrations_list
      description: A series of benzoic acid runs, which are under `calibration-runs/`.
        A list gives the main figures.
      parameters:
      - in: query
        name: bomb
        schema:
          type: integer
      - in: query
        name: calorimeter
        schema:
          type: integer
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: due_on__gte
        schema:
          type: string
          format: date
      - in: query
        name: due_on__lte
        schema:
          type: string
          format: date
      - in: query
        name: method
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: reference_material
        schema:
          type: integer
      - in: query
        name: status
        schema:
          type: string
          enum:
          - accepted
          - failed
          - open
          - withdrawn
        description: |-
          * `open` - Open
          * `accepted` - Accepted
          * `failed` - Failed
          * `withdrawn` - Withdrawn
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      tags:
      - calibrations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCalibrationSummaryList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: calibrations_create
      description: A series of benzoic acid runs, which are under `calibration-runs/`.
        A list gives the main figures.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - calibrations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CalibrationRequest'
            examples:
              Typical:
                value:
                  bomb: 1
                  reference_material: 1
                  method: iso-1928
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Calibration'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calibrations/{id}/:
    get:
      operationId: calibrations_retrieve
      description: A series of benzoic acid runs, which are under `calibration-runs/`.
        A list gives the main figures.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - calibrations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Calibration'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: calibrations_partial_update
      description: A series of benzoic acid runs, which are under `calibration-runs/`.
        A list gives the main figures.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - calibrations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedCalibrationRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Calibration'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calibrations/{id}/accept/:
    post:
      operationId: calibrations_accept_create
      description: Sign it. Whoever entered or changed its runs cannot.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - calibrations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AcceptRequest'
            examples:
              Typical:
                value:
                  password: the signer's own
                  digest: as read from the record
                  acknowledged: []
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Calibration'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calibrations/{id}/fail/:
    post:
      operationId: calibrations_fail_create
      description: Close an open series as failed. It stays in the history.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - calibrations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Calibration'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calibrations/{id}/sheet/:
    get:
      operationId: calibrations_sheet_retrieve
      description: Every step of its calculation.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - calibrations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalibrationSheet'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calibrations/{id}/touches/:
    get:
      operationId: calibrations_touches_retrieve
      description: How many runs, samples and reports it affects, and for which customers.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: since_good_check
        schema:
          type: boolean
          default: false
        description: 'For a calibration or a lot: leave out runs before the last good
          check.'
      tags:
      - calibrations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Impact'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calibrations/{id}/touches/reopen/:
    post:
      operationId: calibrations_touches_reopen_create
      description: Return affected samples to the bench, all or none. Their reports
        stay valid meanwhile.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - calibrations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReopenTouchedRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Reopened'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calibrations/{id}/touches/samples/:
    get:
      operationId: calibrations_touches_samples_list
      description: Each affected sample with its runs and report, and how far its
        values would shift.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: since_good_check
        schema:
          type: boolean
          default: false
        description: 'For a calibration or a lot: leave out runs before the last good
          check.'
      - in: query
        name: under
        schema:
          type: integer
          minimum: 1
        description: One of `other_calibrations`, to compare with.
      tags:
      - calibrations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedTouchedSampleList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calibrations/{id}/valid-range/:
    post:
      operationId: calibrations_valid_range_create
      description: Narrow or widen the range of θ in which fuel runs count.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - calibrations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ValidRangeRequest'
            examples:
              Typical:
                value:
                  rise_max_k: 3.2
                  reason: Checks agree up to 3.2 K
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Calibration'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calibrations/{id}/withdraw/:
    post:
      operationId: calibrations_withdraw_create
      description: Runs under it can no longer be submitted. Reviewed samples stay
        until a person reopens them.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - calibrations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Calibration'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calorimeters/:
    get:
      operationId: calorimeters_list
      description: The laboratory's calorimeters, with the settings that their runs
        are calculated by.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: in_use
        schema:
          type: boolean
      - in: query
        name: name
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      tags:
      - calorimeters
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCalorimeterList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: calorimeters_create
      description: The laboratory's calorimeters, with the settings that their runs
        are calculated by.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - calorimeters
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CalorimeterRequest'
            examples:
              Typical:
                value:
                  name: Calorimeter 1
                  oxygen_mpa: 3.0
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Calorimeter'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calorimeters/{id}/:
    get:
      operationId: calorimeters_retrieve
      description: The laboratory's calorimeters, with the settings that their runs
        are calculated by.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - calorimeters
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Calorimeter'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: calorimeters_partial_update
      description: The laboratory's calorimeters, with the settings that their runs
        are calculated by.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - calorimeters
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedCalorimeterRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Calorimeter'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/calorimeters/{id}/dues/:
    get:
      operationId: calorimeters_dues_retrieve
      description: Its next inspections.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - calorimeters
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/CalorimeterDues'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/certificates/:
    get:
      operationId: certificates_list
      description: Files attached to a lot or to equipment. Each names exactly one
        of those. None is ever deleted.
      parameters:
      - in: query
        name: balance
        schema:
          type: integer
      - in: query
        name: bomb
        schema:
          type: integer
      - in: query
        name: calorimeter
        schema:
          type: integer
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: oven
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: reference_material
        schema:
          type: integer
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      tags:
      - certificates
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCertificateList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: certificates_create
      description: Files attached to a lot or to equipment. Each names exactly one
        of those. None is ever deleted.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - certificates
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CertificateRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Certificate'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/certificates/{id}/:
    get:
      operationId: certificates_retrieve
      description: Files attached to a lot or to equipment. Each names exactly one
        of those. None is ever deleted.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - certificates
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Certificate'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/certificates/{id}/file/:
    get:
      operationId: certificates_file_retrieve
      description: The file as it was attached.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - certificates
      security:
      - token: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/certificates/{id}/replace/:
    post:
      operationId: certificates_replace_create
      description: Gives the new certificate, which names this one in `replaces`.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - certificates
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/CertificateReplacementRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Certificate'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/checks/:
    get:
      operationId: checks_list
      description: Reference materials burned as unknowns. Only a QA manager can change
        one that has failed.
      parameters:
      - in: query
        name: bomb
        schema:
          type: integer
      - in: query
        name: calorimeter
        schema:
          type: integer
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: purpose
        schema:
          type: string
          enum:
          - range
          - routine
        description: |-
          * `routine` - Routine check
          * `range` - Range check at 0.7 or 1.3 g
      - in: query
        name: reference_material
        schema:
          type: integer
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      - in: query
        name: verdict
        schema:
          type: string
          enum:
          - discarded
          - failed
          - passed
          - unjudged
          - warning
          - weighed
        description: |-
          * `weighed` - Weighed
          * `unjudged` - Cannot be judged
          * `passed` - Passed
          * `warning` - Passed with a warning
          * `failed` - Failed
          * `discarded` - Discarded
      tags:
      - checks
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCheckList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: checks_create
      description: Reference materials burned as unknowns. Only a QA manager can change
        one that has failed.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CheckRequest'
            examples:
              BenzoicAcid:
                value:
                  bomb: 1
                  reference_material: 1
                  mass_g: 1.0012
                  rise_k: 2.6581
                  fuse_j: 50
                  nitric_j: 36
                summary: Benzoic acid
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Check'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/checks/{id}/:
    get:
      operationId: checks_retrieve
      description: Reference materials burned as unknowns. Only a QA manager can change
        one that has failed.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - checks
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Check'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: checks_partial_update
      description: Reference materials burned as unknowns. Only a QA manager can change
        one that has failed.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedCheckRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Check'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/checks/{id}/cause/:
    post:
      operationId: checks_cause_create
      description: Record why it failed. The lock-out ends once a later check has
        passed too.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Check'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/checks/{id}/discard/:
    post:
      operationId: checks_discard_create
      description: For soot, a leak, or a check entered in error. It stays on record.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Check'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/checks/{id}/touches/:
    get:
      operationId: checks_touches_retrieve
      description: How many runs, samples and reports it affects, and for which customers.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: since_good_check
        schema:
          type: boolean
          default: false
        description: 'For a calibration or a lot: leave out runs before the last good
          check.'
      tags:
      - checks
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Impact'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/checks/{id}/touches/reopen/:
    post:
      operationId: checks_touches_reopen_create
      description: Return affected samples to the bench, all or none. Their reports
        stay valid meanwhile.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - checks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReopenTouchedRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Reopened'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/checks/{id}/touches/samples/:
    get:
      operationId: checks_touches_samples_list
      description: Each affected sample with its runs and report, and how far its
        values would shift.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: since_good_check
        schema:
          type: boolean
          default: false
        description: 'For a calibration or a lot: leave out runs before the last good
          check.'
      - in: query
        name: under
        schema:
          type: integer
          minimum: 1
        description: One of `other_calibrations`, to compare with.
      tags:
      - checks
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedTouchedSampleList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/comparisons/:
    get:
      operationId: comparisons_list
      description: |-
        Other laboratories' gross values, checked against R, and proficiency tests with their z and En.

        An unsatisfactory proficiency test opens a nonconformity.
      parameters:
      - in: query
        name: agree
        schema:
          type: boolean
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - laboratory
          - proficiency-test
        description: |-
          * `laboratory` - Another laboratory
          * `proficiency-test` - Proficiency test
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: sample
        schema:
          type: integer
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      tags:
      - comparisons
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedComparisonList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: comparisons_create
      description: |-
        Other laboratories' gross values, checked against R, and proficiency tests with their z and En.

        An unsatisfactory proficiency test opens a nonconformity.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - comparisons
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ComparisonRequest'
            examples:
              AProficiencyTest:
                value:
                  sample: 1
                  kind: proficiency-test
                  source: Example scheme
                  value: 25.41
                  sigma_pt: 0.08
                  expanded_uncertainty: 0.03
                  unit: mj_kg
                summary: A proficiency test
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/comparisons/{id}/:
    get:
      operationId: comparisons_retrieve
      description: |-
        Other laboratories' gross values, checked against R, and proficiency tests with their z and En.

        An unsatisfactory proficiency test opens a nonconformity.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - comparisons
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/comparisons/{id}/void/:
    post:
      operationId: comparisons_void_create
      description: For one entered in error. It stays on record.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - comparisons
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Comparison'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/customers/:
    get:
      operationId: customers_list
      description: Those who send samples and receive reports.
      parameters:
      - in: query
        name: code
        schema:
          type: string
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: in_use
        schema:
          type: boolean
      - in: query
        name: name
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      tags:
      - customers
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedCustomerList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: customers_create
      description: Those who send samples and receive reports.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - customers
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CustomerRequest'
            examples:
              Typical:
                value:
                  name: Example Power Station
                  address: 1 Example Quay, Exampleton
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Customer'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/customers/{id}/:
    get:
      operationId: customers_retrieve
      description: Those who send samples and receive reports.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - customers
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Customer'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: customers_partial_update
      description: Those who send samples and receive reports.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - customers
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedCustomerRequest'
            examples:
              Typical:
                value:
                  report_unit: kwh_kg
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Customer'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/dashboard/:
    get:
      operationId: dashboard_retrieve
      description: Whether each calorimeter and bomb is fit for use, what is due,
        and what waits for a QA manager.
      tags:
      - dashboard
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Dashboard'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/duplicates/:
    get:
      operationId: duplicates_retrieve
      description: The range chart of the latest reviewed samples' first two runs,
        oldest first.
      parameters:
      - in: query
        name: method
        schema:
          type: string
        description: That of the newest sample, when absent.
      tags:
      - duplicates
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/RangeChart'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/equipment-calibrations/:
    get:
      operationId: equipment_calibrations_list
      description: The calibrations of balances and ovens. Each names one of the two.
      parameters:
      - in: query
        name: balance
        schema:
          type: integer
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: oven
        schema:
          type: integer
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      tags:
      - equipment-calibrations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEquipmentCalibrationList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: equipment_calibrations_create
      description: The calibrations of balances and ovens. Each names one of the two.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - equipment-calibrations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EquipmentCalibrationRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EquipmentCalibration'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/equipment-calibrations/{id}/:
    get:
      operationId: equipment_calibrations_retrieve
      description: The calibrations of balances and ovens. Each names one of the two.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - equipment-calibrations
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EquipmentCalibration'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/equipment-calibrations/{id}/void/:
    post:
      operationId: equipment_calibrations_void_create
      description: For an entry made in error. It stays in the log.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - equipment-calibrations
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EquipmentCalibration'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/equipment-events/:
    get:
      operationId: equipment_events_list
      description: The logs of calorimeters and bombs. A repair, move, part change
        or overhaul ends the calibration.
      parameters:
      - in: query
        name: bomb
        schema:
          type: integer
      - in: query
        name: calorimeter
        schema:
          type: integer
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: kind
        schema:
          type: string
          title: What
          enum:
          - diameter-check
          - gauge-check
          - jacket-balance-check
          - jacket-lag-check
          - move
          - overhaul
          - part-change
          - pressure-test
          - recertification
          - repair
          - thread-check
        description: |-
          * `repair` - Repair
          * `move` - Move
          * `part-change` - Part change
          * `overhaul` - Overhaul
          * `thread-check` - Thread check
          * `diameter-check` - Diameter measurement
          * `recertification` - Recertification
          * `pressure-test` - Pressure test
          * `gauge-check` - Oxygen gauge check
          * `jacket-lag-check` - Jacket lag check
          * `jacket-balance-check` - Jacket balance check
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      tags:
      - equipment-events
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEquipmentEventList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: equipment_events_create
      description: The logs of calorimeters and bombs. A repair, move, part change
        or overhaul ends the calibration.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - equipment-events
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/EquipmentEventRequest'
            examples:
              Typical:
                value:
                  bomb: 1
                  kind: repair
                  notes: New inlet valve
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EquipmentEvent'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/equipment-events/{id}/:
    get:
      operationId: equipment_events_retrieve
      description: The logs of calorimeters and bombs. A repair, move, part change
        or overhaul ends the calibration.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - equipment-events
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EquipmentEvent'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/equipment-events/{id}/void/:
    post:
      operationId: equipment_events_void_create
      description: For an entry made in error. It stays in the log.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - equipment-events
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EquipmentEvent'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/files/{id}/:
    get:
      operationId: files_retrieve
      description: An original file, as a record's `source_file` names it.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - files
      security:
      - token: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/history/{table_name}/{record_id}/:
    get:
      operationId: history_list
      description: One record's changes, such as `history/samples_sample/7/`.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: path
        name: record_id
        schema:
          type: integer
        required: true
      - in: path
        name: table_name
        schema:
          type: string
        required: true
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      tags:
      - history
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedEntryList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/import-files/{id}/:
    get:
      operationId: import_files_retrieve
      description: 'One file of an import: how it is read, where it goes, and what
        was understood.'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - import-files
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportFile'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: import_files_partial_update
      description: Correct the file's instructions. Its import is checked again.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - import-files
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedImportFileRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportFile'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/import-files/{id}/original/:
    get:
      operationId: import_files_original_retrieve
      description: The bytes as they came.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - import-files
      security:
      - token: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/import-files/{id}/profile/:
    post:
      operationId: import_files_profile_create
      description: Keep its instructions for the instrument's next files. A profile
        of that name is replaced.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - import-files
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ProfileNameRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportProfile'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/import-profiles/:
    get:
      operationId: import_profiles_list
      description: Instruments' ways of writing files. One is made from a corrected
        file of an import.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: in_use
        schema:
          type: boolean
      - in: query
        name: name
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      tags:
      - import-profiles
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedImportProfileList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/import-profiles/{id}/:
    get:
      operationId: import_profiles_retrieve
      description: Instruments' ways of writing files. One is made from a corrected
        file of an import.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - import-profiles
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportProfile'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: import_profiles_partial_update
      description: Instruments' ways of writing files. One is made from a corrected
        file of an import.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - import-profiles
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedImportProfileRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ImportProfile'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/imports/:
    get:
      operationId: imports_list
      description: Files that are imported together or not at all. Poll one while
        it is `checking` or `importing`.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: status
        schema:
          type: string
          enum:
          - attention
          - cancelled
          - checking
          - done
          - importing
          - ready
        description: |-
          * `checking` - Being checked
          * `attention` - Needs attention
          * `ready` - Ready to import
          * `importing` - Being imported
          * `done` - Imported
          * `cancelled` - Cancelled
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      tags:
      - imports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedImportSummaryList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: imports_create
      description: Keep the files and check them. The other keys apply to each file.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - imports
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/UploadRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Import'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/imports/{id}/:
    get:
      operationId: imports_retrieve
      description: Files that are imported together or not at all. Poll one while
        it is `checking` or `importing`.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - imports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Import'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/imports/{id}/cancel/:
    post:
      operationId: imports_cancel_create
      description: Files that are imported together or not at all. Poll one while
        it is `checking` or `importing`.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - imports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Import'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/imports/{id}/check/:
    post:
      operationId: imports_check_create
      description: Check again, as after registering a missing sample.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - imports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CheckAgainRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Import'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/imports/{id}/confirm/:
    post:
      operationId: imports_confirm_create
      description: Import what the preview shows.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - imports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Import'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/imports/templates/{kind}/{extension}/:
    get:
      operationId: imports_templates_retrieve
      description: An empty table to fill in.
      parameters:
      - in: path
        name: extension
        schema:
          type: string
          enum:
          - csv
          - xlsx
        required: true
      - in: path
        name: kind
        schema:
          type: string
          enum:
          - analyses
          - runs
          - samples
          - trace
          - weighings
        required: true
      tags:
      - imports
      security:
      - token: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            text/csv:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/laboratory/:
    get:
      operationId: laboratory_retrieve
      description: The laboratory's name and settings. The first change needs `name`
        and `address`.
      tags:
      - laboratory
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Laboratory'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: laboratory_partial_update
      description: The laboratory's name and settings. The first change needs `name`
        and `address`.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      tags:
      - laboratory
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedLaboratoryRequest'
            examples:
              Typical:
                value:
                  name: Example Fuel Laboratory
                  address: 5 Example Road, Exampleton
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Laboratory'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/laboratory/logo/:
    put:
      operationId: laboratory_logo_update
      description: The logo on reports.
      tags:
      - laboratory
      requestBody:
        content:
          multipart/form-data:
            schema:
              $ref: '#/components/schemas/LogoRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Laboratory'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    delete:
      operationId: laboratory_logo_destroy
      description: The logo on reports.
      tags:
      - laboratory
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Laboratory'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/me/:
    get:
      operationId: me_retrieve
      description: The person whose token this is.
      tags:
      - me
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Account'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: me_partial_update
      description: The person whose token this is.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      tags:
      - me
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedAccountRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Account'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/me/password/:
    post:
      operationId: me_password_create
      description: Change your password.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - me
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PasswordChangeRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Account'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/methods/:
    get:
      operationId: methods_list
      description: The built-in methods and the laboratory's own. A change makes a
        new version.
      tags:
      - methods
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MethodList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: methods_create
      description: The built-in methods and the laboratory's own. A change makes a
        new version.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - methods
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewMethodRequest'
            examples:
              AWiderRepeatabilityLimit:
                value:
                  key: house-wood
                  based_on: en-14918
                  designation: House method 7, after EN 14918:2009
                  limits:
                    repeatability_j_g: 140
                summary: A wider repeatability limit
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Method'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/methods/{key}/:
    get:
      operationId: methods_retrieve
      description: The built-in methods and the laboratory's own. A change makes a
        new version.
      parameters:
      - in: path
        name: key
        schema:
          type: string
        required: true
        examples:
          ISO1928:
            value: iso-1928
            summary: ISO 1928
      tags:
      - methods
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Method'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: methods_partial_update
      description: The built-in methods and the laboratory's own. A change makes a
        new version.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: key
        schema:
          type: string
        required: true
        examples:
          ISO1928:
            value: iso-1928
            summary: ISO 1928
      tags:
      - methods
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedMethodRevisionRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Method'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/methods/{key}/versions/:
    get:
      operationId: methods_versions_retrieve
      description: The built-in methods and the laboratory's own. A change makes a
        new version.
      parameters:
      - in: path
        name: key
        schema:
          type: string
        required: true
        examples:
          ISO1928:
            value: iso-1928
            summary: ISO 1928
      tags:
      - methods
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/MethodList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/nonconformities/:
    get:
      operationId: nonconformities_list
      description: Nonconforming work (ISO/IEC 17025 7.10). Most open by themselves,
        as when a check fails.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: failed_check
        schema:
          type: integer
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - balance-check
          - calibration-withdrawn
          - failed-check
          - late-change
          - lot-corrected
          - lot-recalled
          - manual
          - proficiency-test
          - release-check
        description: |-
          * `failed-check` - Failed check
          * `calibration-withdrawn` - Withdrawn calibration
          * `lot-recalled` - Recalled lot
          * `lot-corrected` - Corrected lot
          * `late-change` - Repair or change logged late
          * `balance-check` - Failed balance check
          * `proficiency-test` - Failed proficiency test
          * `release-check` - New finding on a valid report
          * `manual` - Opened by a QA manager
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: report
        schema:
          type: number
      - in: query
        name: sample
        schema:
          type: number
      - in: query
        name: status
        schema:
          type: string
          enum:
          - closed
          - open
        description: |-
          * `open` - Open
          * `closed` - Closed
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      tags:
      - nonconformities
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedNonconformityList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: nonconformities_create
      description: Open one over `samples`, or over the work on one piece of equipment
        from `since` to `until`.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - nonconformities
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewNonconformityRequest'
            examples:
              AllRunsInOneBombSinceATime:
                value:
                  description: The thermometer read low.
                  bomb: 1
                  since: '2025-03-03T08:00:00Z'
                summary: All runs in one bomb since a time
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Nonconformity'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/nonconformities/{id}/:
    get:
      operationId: nonconformities_retrieve
      description: Nonconforming work (ISO/IEC 17025 7.10). Most open by themselves,
        as when a check fails.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - nonconformities
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Nonconformity'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: nonconformities_partial_update
      description: Record the cause, the action and whether the customers were told.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - nonconformities
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedNonconformityRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Nonconformity'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/nonconformities/{id}/close/:
    post:
      operationId: nonconformities_close_create
      description: Refused until every sample is decided. The cause, the action and
        `customer_told` must be known.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - nonconformities
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CloseNonconformityRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Nonconformity'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/nonconformities/{id}/decide/:
    post:
      operationId: nonconformities_decide_create
      description: |-
        Sign one decision on some samples, or on all that await one.

        Any but `stands` returns them to the bench. `withdraw` also withdraws their reports.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - nonconformities
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DecideRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Nonconformity'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/nonconformities/{id}/items/:
    get:
      operationId: nonconformities_items_list
      description: Each affected sample with its report, its estimated shift and the
        decision on it.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      tags:
      - nonconformities
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedAffectedSampleList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/nonconformities/{id}/samples/:
    post:
      operationId: nonconformities_samples_create
      description: Add samples that turn out to be affected too.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - nonconformities
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AddSamplesRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Nonconformity'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/ovens/:
    get:
      operationId: ovens_list
      description: Drying ovens and furnaces.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: in_use
        schema:
          type: boolean
      - in: query
        name: name
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      tags:
      - ovens
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedOvenList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: ovens_create
      description: Drying ovens and furnaces.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - ovens
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/OvenRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Oven'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/ovens/{id}/:
    get:
      operationId: ovens_retrieve
      description: Drying ovens and furnaces.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - ovens
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Oven'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: ovens_partial_update
      description: Drying ovens and furnaces.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - ovens
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedOvenRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Oven'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/ovens/{id}/dues/:
    get:
      operationId: ovens_dues_retrieve
      description: When it is next to be calibrated or checked.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - ovens
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/EquipmentState'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/pairs/:
    get:
      operationId: pairs_list
      description: 'Each calorimeter and bomb: whether it is fit for use now, and
        why not. The id is the bomb''s.'
      tags:
      - pairs
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PairList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/pairs/{id}/:
    get:
      operationId: pairs_retrieve
      description: 'Each calorimeter and bomb: whether it is fit for use now, and
        why not. The id is the bomb''s.'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - pairs
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Fitness'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/pairs/{id}/charts/:
    get:
      operationId: pairs_charts_retrieve
      description: The control charts' latest points, with the tests of five checks
        and of the range.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - pairs
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ChartList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/pairs/{id}/history/:
    get:
      operationId: pairs_history_retrieve
      description: Every series, calibration run, check and log entry, oldest first.
      parameters:
      - in: query
        name: calorimeter
        schema:
          type: integer
        description: One where the bomb was before.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - pairs
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/History'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/pairs/{id}/history/pdf/:
    get:
      operationId: pairs_history_pdf_retrieve
      description: 'Each calorimeter and bomb: whether it is fit for use now, and
        why not. The id is the bomb''s.'
      parameters:
      - in: query
        name: calorimeter
        schema:
          type: integer
        description: One where the bomb was before.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - pairs
      security:
      - token: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/pairs/{id}/history/xlsx/:
    get:
      operationId: pairs_history_xlsx_retrieve
      description: 'Each calorimeter and bomb: whether it is fit for use now, and
        why not. The id is the bomb''s.'
      parameters:
      - in: query
        name: calorimeter
        schema:
          type: integer
        description: One where the bomb was before.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - pairs
      security:
      - token: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            application/vnd.openxmlformats-officedocument.spreadsheetml.sheet:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/procedures/:
    get:
      operationId: procedures_list
      description: How the laboratory determines one quantity. To change a procedure,
        retire it and add another.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: in_use
        schema:
          type: boolean
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: quantity
        schema:
          type: string
          enum:
          - air_drying_loss
          - ash
          - moisture_analysis
          - moisture_residual
          - moisture_total
          - volatiles
        description: |-
          * `moisture_analysis` - Moisture in the analysis sample
          * `moisture_total` - Total moisture
          * `air_drying_loss` - Air-drying loss
          * `moisture_residual` - Moisture left after air-drying
          * `ash` - Ash
          * `volatiles` - Volatile matter
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      tags:
      - procedures
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedProcedureList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: procedures_create
      description: How the laboratory determines one quantity. To change a procedure,
        retire it and add another.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - procedures
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ProcedureRequest'
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Procedure'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/procedures/{id}/:
    get:
      operationId: procedures_retrieve
      description: How the laboratory determines one quantity. To change a procedure,
        retire it and add another.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - procedures
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Procedure'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/procedures/{id}/retire/:
    post:
      operationId: procedures_retire_create
      description: Dishes that follow it keep its limits.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - procedures
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Procedure'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/reference-materials/:
    get:
      operationId: reference_materials_list
      description: A lot of benzoic acid needs `benzoic_acid_j_g`, a certified fuel
        `gross_dry_j_g`, in any unit.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: in_use
        schema:
          type: boolean
      - in: query
        name: kind
        schema:
          type: string
          enum:
          - benzoic-acid
          - certified-fuel
        description: |-
          * `benzoic-acid` - Benzoic acid
          * `certified-fuel` - Certified fuel
      - in: query
        name: lot
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      tags:
      - reference-materials
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReferenceMaterialList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: reference_materials_create
      description: A lot of benzoic acid needs `benzoic_acid_j_g`, a certified fuel
        `gross_dry_j_g`, in any unit.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - reference-materials
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReferenceMaterialRequest'
            examples:
              Typical:
                value:
                  lot: BA-1
                  benzoic_acid_j_g: 26465
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReferenceMaterial'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/reference-materials/{id}/:
    get:
      operationId: reference_materials_retrieve
      description: A lot of benzoic acid needs `benzoic_acid_j_g`, a certified fuel
        `gross_dry_j_g`, in any unit.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference-materials
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReferenceMaterial'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: reference_materials_partial_update
      description: A lot of benzoic acid needs `benzoic_acid_j_g`, a certified fuel
        `gross_dry_j_g`, in any unit.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference-materials
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedReferenceMaterialRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReferenceMaterial'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/reference-materials/{id}/recall/:
    post:
      operationId: reference_materials_recall_create
      description: Calibrations made with it can no longer be used.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference-materials
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/ReferenceMaterial'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/reference-materials/{id}/touches/:
    get:
      operationId: reference_materials_touches_retrieve
      description: How many runs, samples and reports it affects, and for which customers.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: since_good_check
        schema:
          type: boolean
          default: false
        description: 'For a calibration or a lot: leave out runs before the last good
          check.'
      tags:
      - reference-materials
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Impact'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/reference-materials/{id}/touches/reopen/:
    post:
      operationId: reference_materials_touches_reopen_create
      description: Return affected samples to the bench, all or none. Their reports
        stay valid meanwhile.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reference-materials
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReopenTouchedRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Reopened'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/reference-materials/{id}/touches/samples/:
    get:
      operationId: reference_materials_touches_samples_list
      description: Each affected sample with its runs and report, and how far its
        values would shift.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: since_good_check
        schema:
          type: boolean
          default: false
        description: 'For a calibration or a lot: leave out runs before the last good
          check.'
      - in: query
        name: under
        schema:
          type: integer
          minimum: 1
        description: One of `other_calibrations`, to compare with.
      tags:
      - reference-materials
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedTouchedSampleList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/reminders/:
    get:
      operationId: reminders_list
      description: Every reminder that has been raised. `pairs/` has what is due now.
      parameters:
      - in: query
        name: bomb
        schema:
          type: integer
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: duty
        schema:
          type: string
          title: What
          enum:
          - balance-check
          - check
          - diameter-check
          - equipment-calibration
          - failed-check
          - gauge-check
          - jacket-balance-check
          - jacket-lag-check
          - lot
          - pressure-test
          - recalibration
          - recertification
          - thread-check
        description: |-
          * `recalibration` - Recalibration
          * `check` - Routine check
          * `failed-check` - Failed check
          * `lot` - Replacement of the lot
          * `equipment-calibration` - Calibration
          * `balance-check` - Balance check
          * `thread-check` - Thread check
          * `diameter-check` - Diameter measurement
          * `recertification` - Recertification
          * `pressure-test` - Pressure test
          * `gauge-check` - Oxygen gauge check
          * `jacket-lag-check` - Jacket lag check
          * `jacket-balance-check` - Jacket balance check
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: stage
        schema:
          type: string
          enum:
          - due
          - early
          - near
          - overdue
        description: |-
          * `early` - Coming up
          * `near` - Due soon
          * `due` - Due today
          * `overdue` - Overdue
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      tags:
      - reminders
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReminderList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/reminders/{id}/:
    get:
      operationId: reminders_retrieve
      description: Every reminder that has been raised. `pairs/` has what is due now.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reminders
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Reminder'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/reports/:
    get:
      operationId: reports_list
      description: 'Issued reports. None ever changes: it is replaced by an amendment,
        or withdrawn.'
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: customer
        schema:
          type: integer
      - in: query
        name: customer_name
        schema:
          type: string
        description: Customer
      - in: query
        name: issued_from
        schema:
          type: string
          format: date
        description: Issued from
      - in: query
        name: issued_to
        schema:
          type: string
          format: date
        description: Issued until
      - in: query
        name: number
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: sample
        schema:
          type: integer
      - in: query
        name: status
        schema:
          type: string
          enum:
          - current
          - replaced
          - withdrawn
        description: |-
          Status

          * `current` - Current
          * `replaced` - Replaced
          * `withdrawn` - Withdrawn
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedReportList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: reports_create
      description: Issue a report. A gap in its checklist refuses this with 409.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/IssueRequest'
            examples:
              TwoSamples,InKWh/kg:
                value:
                  samples:
                  - 1
                  - 2
                  unit: kwh_kg
                summary: Two samples, in kWh/kg
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/reports/{id}/:
    get:
      operationId: reports_retrieve
      description: 'Issued reports. None ever changes: it is replaced by an amendment,
        or withdrawn.'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/reports/{id}/amend/:
    post:
      operationId: reports_amend_create
      description: Issue a new report in its place, from the records as they are now.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/AmendRequest'
            examples:
              Typical:
                value:
                  unit: kwh_kg
                  reason: The customer asked for kWh/kg
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/reports/{id}/html/:
    get:
      operationId: reports_html_retrieve
      description: The same content, as one HTML file.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            text/html:
              schema:
                type: string
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/reports/{id}/mail/:
    post:
      operationId: reports_mail_create
      description: Mail it to the customer's `report_emails`. `mailings` shows how
        each delivery went.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/reports/{id}/pdf/:
    get:
      operationId: reports_pdf_retrieve
      description: The file as it was issued. Its SHA-256 is the report's `sha256`.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/reports/{id}/withdraw/:
    post:
      operationId: reports_withdraw_create
      description: It stays on record, and its samples can be reported again. Whoever
        got it by mail is told.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - reports
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Report'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/reports/checklist/:
    get:
      operationId: reports_checklist_retrieve
      description: Whether such a report could be issued now, and what it lacks.
      parameters:
      - in: query
        name: language
        schema:
          enum:
          - en
          - ru
          - ''
          type: string
        description: |-
          By default the customer's; else the standard's, such as Russian under GOST.

          * `en` - English
          * `ru` - Русский
      - in: query
        name: reason
        schema:
          type: string
          minLength: 1
          maxLength: 1000
      - in: query
        name: replaces
        schema:
          type: integer
        description: 'For an amendment: the report''s id.'
      - in: query
        name: samples
        schema:
          type: array
          items:
            type: integer
          maxItems: 200
          minItems: 1
        description: Needed unless `replaces` is given.
      - in: query
        name: unit
        schema:
          enum:
          - j_g
          - mj_kg
          - cal_g
          - btu_lb
          - kwh_kg
          - kcal_kg
          - ''
          type: string
        description: |-
          By default the customer's. The method's own unit is always given too.

          * `j_g` - J/g
          * `mj_kg` - MJ/kg
          * `cal_g` - cal/g
          * `btu_lb` - Btu/lb
          * `kwh_kg` - kWh/kg
          * `kcal_kg` - kcal/kg
      - in: query
        name: with_all_values
        schema:
          type: boolean
        description: Every value on every basis.
      - in: query
        name: with_conformity
        schema:
          type: boolean
        description: Judge by the customer's specifications. True by default.
      - in: query
        name: with_sheet
        schema:
          type: boolean
        description: Attach the calculation sheet.
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Checklist'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/reports/draft/:
    get:
      operationId: reports_draft_retrieve
      description: A watermarked preview. Its samples need a final result, but no
        approval.
      parameters:
      - in: query
        name: language
        schema:
          enum:
          - en
          - ru
          - ''
          type: string
        description: |-
          By default the customer's; else the standard's, such as Russian under GOST.

          * `en` - English
          * `ru` - Русский
      - in: query
        name: reason
        schema:
          type: string
          minLength: 1
          maxLength: 1000
      - in: query
        name: replaces
        schema:
          type: integer
        description: 'For an amendment: the report''s id.'
      - in: query
        name: samples
        schema:
          type: array
          items:
            type: integer
          maxItems: 200
          minItems: 1
        description: Needed unless `replaces` is given.
      - in: query
        name: unit
        schema:
          enum:
          - j_g
          - mj_kg
          - cal_g
          - btu_lb
          - kwh_kg
          - kcal_kg
          - ''
          type: string
        description: |-
          By default the customer's. The method's own unit is always given too.

          * `j_g` - J/g
          * `mj_kg` - MJ/kg
          * `cal_g` - cal/g
          * `btu_lb` - Btu/lb
          * `kwh_kg` - kWh/kg
          * `kcal_kg` - kcal/kg
      - in: query
        name: with_all_values
        schema:
          type: boolean
        description: Every value on every basis.
      - in: query
        name: with_conformity
        schema:
          type: boolean
        description: Judge by the customer's specifications. True by default.
      - in: query
        name: with_sheet
        schema:
          type: boolean
        description: Attach the calculation sheet.
      tags:
      - reports
      security:
      - token: []
      responses:
        '200':
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
            application/pdf:
              schema:
                type: string
                format: binary
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/runs/:
    get:
      operationId: runs_list
      description: A firing of a fuel. Saving one queues its sample's calculation.
      parameters:
      - in: query
        name: bomb
        schema:
          type: integer
      - in: query
        name: calibration
        schema:
          type: integer
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: fired_at__gte
        schema:
          type: string
          format: date-time
      - in: query
        name: fired_at__lte
        schema:
          type: string
          format: date-time
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: sample
        schema:
          type: integer
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      tags:
      - runs
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedRunList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: runs_create
      description: With only a mass it is weighed; finish it with a change.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: query
        name: wait
        schema:
          type: boolean
        description: Answer only once the calculation is up to date.
      tags:
      - runs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RunRequest'
            examples:
              ARunOfCoal:
                value:
                  sample: 1
                  bomb: 1
                  mass_g: 1.0434
                  rise_k: 2.5869
                  fuse_j: 56
                  nitric_j: 39
                summary: A run of coal
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Run'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/runs/{id}/:
    get:
      operationId: runs_retrieve
      description: A firing of a fuel. Saving one queues its sample's calculation.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: wait
        schema:
          type: boolean
        description: Answer only once the calculation is up to date.
      tags:
      - runs
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Run'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: runs_partial_update
      description: Finish a weighed run, or correct one with a `reason`.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: wait
        schema:
          type: boolean
        description: Answer only once the calculation is up to date.
      tags:
      - runs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedRunRequest'
            examples:
              Typical:
                value:
                  mass_g: 1.0443
                  reason: Two digits were swapped
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Run'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/runs/{id}/choose-calibration/:
    post:
      operationId: runs_choose_calibration_create
      description: Calculate it under another accepted calibration of its calorimeter
        and bomb.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: wait
        schema:
          type: boolean
        description: Answer only once the calculation is up to date.
      tags:
      - runs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/CalibrationChoiceRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Run'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/runs/{id}/discard/:
    post:
      operationId: runs_discard_create
      description: It stays on record, and no longer counts.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: wait
        schema:
          type: boolean
        description: Answer only once the calculation is up to date.
      tags:
      - runs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DiscardRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Run'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/runs/bulk/:
    post:
      operationId: runs_bulk_create
      description: 'Record up to 1000: all of them or none.'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: query
        name: wait
        schema:
          type: boolean
        description: Answer only once the calculation is up to date.
      tags:
      - runs
      requestBody:
        content:
          application/json:
            schema:
              type: array
              items:
                $ref: '#/components/schemas/RunRequest'
            examples:
              ARunOfCoal:
                value:
                - sample: 1
                  bomb: 1
                  mass_g: 1.0434
                  rise_k: 2.5869
                  fuse_j: 56
                  nitric_j: 39
                summary: A run of coal
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Runs'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/runs/preview/:
    post:
      operationId: runs_preview_create
      description: What recording this run would give. Nothing is saved.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - runs
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/RunRequest'
            examples:
              Typical:
                value:
                  sample: 1
                  bomb: 1
                  mass_g: 1.0434
                  rise_k: 2.5869
                  fuse_j: 56
                  nitric_j: 39
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Preview'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/samples/:
    get:
      operationId: samples_list
      description: A sample, from receipt to approval. A list gives only each result's
        main figures.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: customer
        schema:
          type: integer
      - in: query
        name: customer_reference
        schema:
          type: string
      - in: query
        name: due_on__lte
        schema:
          type: string
          format: date
      - in: query
        name: fuel
        schema:
          type: string
      - in: query
        name: fuel_class
        schema:
          type: string
          enum:
          - biofuel
          - charcoal
          - coal
          - liquid
          - other
          - waste
        description: |-
          Decides which values are plausible. If empty, it is the method's usual class.

          * `coal` - Coal, coke, lignite or peat
          * `biofuel` - Solid biofuel
          * `charcoal` - Charcoal or torrefied fuel
          * `waste` - Waste or refuse-derived fuel
          * `liquid` - Liquid fuel
          * `other` - Another material
      - in: query
        name: method
        schema:
          type: string
      - in: query
        name: next_step
        schema:
          type: string
          enum:
          - composition
          - duplicate
          - errors
          - finish_run
          - first_run
          - further_run
          - moisture
          - submit
          - weighing
        description: |-
          Finds only samples in progress.

          * `first_run` - Needs a first run
          * `finish_run` - Weighed, to be finished
          * `duplicate` - Needs a duplicate
          * `further_run` - Needs a further run
          * `weighing` - Needs weighings
          * `moisture` - Needs moisture
          * `composition` - Needs composition
          * `errors` - Has errors to resolve
          * `submit` - Ready to submit
      - in: query
        name: number
        schema:
          type: string
      - in: query
        name: order_number
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: received_on__gte
        schema:
          type: string
          format: date
      - in: query
        name: received_on__lte
        schema:
          type: string
          format: date
      - in: query
        name: status
        schema:
          type: string
          enum:
          - approved
          - in_progress
          - reported
          - submitted
          - voided
        description: |-
          * `in_progress` - In progress
          * `submitted` - In review
          * `approved` - Approved
          * `reported` - Reported
          * `voided` - Voided
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      tags:
      - samples
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSampleSummaryList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: samples_create
      description: A sample, from receipt to approval. A list gives only each result's
        main figures.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - samples
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SampleSummaryRequest'
            examples:
              ACoal:
                value:
                  customer: 1
                  method: iso-1928
                  description: Steam coal, lot 14
                  moisture_analysis_pct: 1.79
                  moisture_total_pct: 9.6
                  sulfur_analysis_pct: 0.34
                summary: A coal
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/SampleSummary'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/samples/{id}/:
    get:
      operationId: samples_retrieve
      description: A sample, from receipt to approval. A list gives only each result's
        main figures.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: wait
        schema:
          type: boolean
        description: Answer only once the calculation is up to date.
      tags:
      - samples
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sample'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: samples_partial_update
      description: A sample, from receipt to approval. A list gives only each result's
        main figures.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: wait
        schema:
          type: boolean
        description: Answer only once the calculation is up to date.
      tags:
      - samples
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedSampleRequest'
            examples:
              Typical:
                value:
                  moisture_total_pct: 9.8
                  reason: Determined again
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sample'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/samples/{id}/advice/:
    get:
      operationId: samples_advice_retrieve
      description: The mass, and the aid if one is needed, that lands θ within the
        calibration's valid range.
      parameters:
      - in: query
        name: aid_j_g
        schema:
          type: number
        description: Benzoic acid's, if left out. In J/g.
      - in: query
        name: bomb
        schema:
          type: integer
        required: true
      - in: query
        name: expected_j_g
        schema:
          type: number
        description: Else from its last run, or from the same fuel. In J/g.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: max_mass_g
        schema:
          type: number
        description: What the crucible holds; 2 g if left out. In g.
      tags:
      - samples
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Advice'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/samples/{id}/approve/:
    post:
      operationId: samples_approve_create
      description: |-
        Sign it. Whoever entered, changed or submitted its data cannot.

        An approved sample that has drawn a new departure or warning is signed again in the same way.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - samples
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ApprovalRequest'
            examples:
              Typical:
                value:
                  password: the signer's own
                  digest: as read from the record
                  acknowledged: []
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sample'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/samples/{id}/reopen/:
    post:
      operationId: samples_reopen_create
      description: Return an approved sample to the analyst. Its report stays valid
        until amended or withdrawn.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - samples
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sample'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/samples/{id}/send-back/:
    post:
      operationId: samples_send_back_create
      description: Return a submitted sample to the analyst.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - samples
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sample'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/samples/{id}/sheet/:
    get:
      operationId: samples_sheet_retrieve
      description: The case behind its result, and every step of the calculation.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - samples
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sheet'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/samples/{id}/submit/:
    post:
      operationId: samples_submit_create
      description: Lock it for review. Any of its `stops` refuses this.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - samples
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sample'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/samples/{id}/void/:
    post:
      operationId: samples_void_create
      description: It stays on record, and its number is not used again. Refused while
        it is in a valid report.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - samples
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ReasonRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Sample'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/samples/approve/:
    post:
      operationId: samples_approve_several
      description: 'Sign several: all of them or none. Each of their `warnings` must
        be acknowledged by its key.'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - samples
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/ApprovalsRequest'
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Samples'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/samples/bulk/:
    post:
      operationId: samples_bulk_create
      description: 'Register up to 1000 samples: all of them or none.'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - samples
      requestBody:
        content:
          application/json:
            schema:
              type: array
              items:
                $ref: '#/components/schemas/SampleSummaryRequest'
            examples:
              ACoal:
                value:
                - customer: 1
                  method: iso-1928
                  description: Steam coal, lot 14
                  moisture_analysis_pct: 1.79
                  moisture_total_pct: 9.6
                  sulfur_analysis_pct: 0.34
                summary: A coal
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Samples'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/samples/paste/:
    post:
      operationId: samples_paste_create
      description: Register up to 200 samples, all or none. The other keys serve each
        row that lacks its own.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - samples
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PasteRequest'
            examples:
              Typical:
                value:
                  customer: 1
                  method: iso-1928
                  text: |-
                    description
                    Steam coal, lot 14
        required: true
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Pasted'
          description: ''
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Pasted'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/search/:
    get:
      operationId: search_retrieve
      description: Samples, reports and customers, up to 25 of each.
      parameters:
      - in: query
        name: q
        schema:
          type: string
          minLength: 1
          maxLength: 300
        description: Part of a number, a reference, a description or a customer's
          name.
        required: true
      tags:
      - search
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Found'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/specifications/:
    get:
      operationId: specifications_list
      description: Customers' limits on a value. Each new report states whether those
        in force are met.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: customer
        schema:
          type: integer
      - in: query
        name: is_active
        schema:
          type: boolean
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      tags:
      - specifications
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedSpecificationList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: specifications_create
      description: Customers' limits on a value. Each new report states whether those
        in force are met.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - specifications
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/SpecificationRequest'
            examples:
              Typical:
                value:
                  customer: 1
                  name: Pellet contract
                  kind: net_p
                  basis: as_received
                  unit: kwh_kg
                  minimum: 4.6
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Specification'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/specifications/{id}/:
    get:
      operationId: specifications_retrieve
      description: Customers' limits on a value. Each new report states whether those
        in force are met.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - specifications
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Specification'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: specifications_partial_update
      description: Customers' limits on a value. Each new report states whether those
        in force are met.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - specifications
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedSpecificationRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Specification'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/tokens/:
    get:
      operationId: tokens_list
      description: Your API tokens; for an administrator, everyone's.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      - in: query
        name: user
        schema:
          type: integer
      tags:
      - tokens
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedTokenList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: tokens_create
      description: The new token expires no later than the one that asks for it, and
        is revoked with it.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - tokens
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/NewTokenRequest'
            examples:
              Typical:
                value:
                  name: LIMS
                  days: 90
                  read_only: true
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/IssuedToken'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/tokens/{id}/:
    get:
      operationId: tokens_retrieve
      description: Your API tokens; for an administrator, everyone's.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tokens
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Token'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/tokens/{id}/revoke/:
    post:
      operationId: tokens_revoke_create
      description: Your API tokens; for an administrator, everyone's.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - tokens
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Token'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/traces/{id}/:
    get:
      operationId: traces_retrieve
      description: 'The readings of a run''s trace. They never change: a correction
        is a new trace.'
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - traces
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Trace'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/users/:
    get:
      operationId: users_list
      description: People and systems that have access. Set `is_active` to false when
        someone leaves.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: is_active
        schema:
          type: boolean
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      - in: query
        name: username
        schema:
          type: string
      tags:
      - users
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedPersonList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: users_create
      description: People and systems that have access. Set `is_active` to false when
        someone leaves.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - users
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PersonRequest'
            examples:
              Typical:
                value:
                  username: lims
                  full_name: The LIMS
                  roles:
                  - analyst
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Person'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/users/{id}/:
    get:
      operationId: users_retrieve
      description: People and systems that have access. Set `is_active` to false when
        someone leaves.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - users
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Person'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: users_partial_update
      description: People and systems that have access. Set `is_active` to false when
        someone leaves.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - users
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedPersonRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Person'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/users/{id}/remove-authenticator/:
    post:
      operationId: users_remove_authenticator_create
      description: For someone who has lost their authenticator app.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - users
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Person'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/users/{id}/unlink/:
    post:
      operationId: users_unlink_create
      description: Remove their link to the OpenID Connect provider.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - users
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Person'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/users/{id}/unlock/:
    post:
      operationId: users_unlock_create
      description: Unlock the account after too many wrong passwords or codes.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - users
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Person'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/validation/:
    get:
      operationId: validation_retrieve
      description: The standards' worked examples, recomputed on this installation,
        and the uncertainty's coverage.
      tags:
      - validation
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Validation'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/webhook-deliveries/:
    get:
      operationId: webhook_deliveries_list
      description: What was sent to the webhooks, with each attempt.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - in: query
        name: event
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: state
        schema:
          type: string
          enum:
          - delivered
          - failed
          - pending
        description: |-
          * `pending` - Pending
          * `delivered` - Delivered
          * `failed` - Given up
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      - in: query
        name: webhook
        schema:
          type: integer
      tags:
      - webhook-deliveries
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedDeliveryList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/webhook-deliveries/{id}/:
    get:
      operationId: webhook_deliveries_retrieve
      description: What was sent to the webhooks, with each attempt.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - webhook-deliveries
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Delivery'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/webhook-deliveries/{id}/resend/:
    post:
      operationId: webhook_deliveries_resend_create
      description: What was sent to the webhooks, with each attempt.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - webhook-deliveries
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Delivery'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/webhooks/:
    get:
      operationId: webhooks_list
      description: Addresses that are told of events. Set `is_active` to false to
        switch one off.
      parameters:
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      tags:
      - webhooks
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedWebhookList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: webhooks_create
      description: Addresses that are told of events. Set `is_active` to false to
        switch one off.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      tags:
      - webhooks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WebhookRequest'
            examples:
              Typical:
                value:
                  name: LIMS
                  url: https://lims.example.org/hook
                  events:
                  - report.issued
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WebhookWithSecret'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/webhooks/{id}/:
    get:
      operationId: webhooks_retrieve
      description: Addresses that are told of events. Set `is_active` to false to
        switch one off.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - webhooks
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Webhook'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: webhooks_partial_update
      description: Addresses that are told of events. Set `is_active` to false to
        switch one off.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - webhooks
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedWebhookRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Webhook'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/webhooks/{id}/replace-secret/:
    post:
      operationId: webhooks_replace_secret_create
      description: Addresses that are told of events. Set `is_active` to false to
        switch one off.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - webhooks
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/WebhookWithSecret'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/webhooks/{id}/test/:
    post:
      operationId: webhooks_test_create
      description: Send a `webhook.test` event.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      tags:
      - webhooks
      security:
      - token: []
      responses:
        '202':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Delivery'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/weighings/:
    get:
      operationId: weighings_list
      description: A dish for moisture, ash or volatile matter. Saving one queues
        its sample's calculation.
      parameters:
      - in: query
        name: balance
        schema:
          type: integer
      - name: cursor
        required: false
        in: query
        description: The pagination cursor value.
        schema:
          type: string
      - name: page_size
        required: false
        in: query
        description: Number of results to return per page.
        schema:
          type: integer
      - in: query
        name: quantity
        schema:
          type: string
          enum:
          - air_drying_loss
          - ash
          - moisture_analysis
          - moisture_residual
          - moisture_total
          - volatiles
        description: |-
          * `moisture_analysis` - Moisture in the analysis sample
          * `moisture_total` - Total moisture
          * `air_drying_loss` - Air-drying loss
          * `moisture_residual` - Moisture left after air-drying
          * `ash` - Ash
          * `volatiles` - Volatile matter
      - in: query
        name: sample
        schema:
          type: integer
      - in: query
        name: tray
        schema:
          type: integer
      - name: updated_since
        in: query
        description: Only records made or changed at or after this moment.
        schema:
          type: string
          format: date-time
      tags:
      - weighings
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/PaginatedWeighingList'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    post:
      operationId: weighings_create
      description: Masses that are not known yet are added with a change.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: query
        name: wait
        schema:
          type: boolean
        description: Answer only once the calculation is up to date.
      tags:
      - weighings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/WeighingRequest'
            examples:
              ADishForMoisture:
                value:
                  sample: 1
                  quantity: moisture_analysis
                  dish: M1
                  temperature_c: 105
                  empty_g: 21.431
                  loaded_g: 22.4335
                  heated_g:
                  - 22.4083
                  - 22.4078
                summary: A dish for moisture
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Weighing'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/weighings/{id}/:
    get:
      operationId: weighings_retrieve
      description: A dish for moisture, ash or volatile matter. Saving one queues
        its sample's calculation.
      parameters:
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: wait
        schema:
          type: boolean
        description: Answer only once the calculation is up to date.
      tags:
      - weighings
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Weighing'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
    patch:
      operationId: weighings_partial_update
      description: Add masses, or correct it with a `reason`. `heated_g` is always
        the whole list.
      parameters:
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: wait
        schema:
          type: boolean
        description: Answer only once the calculation is up to date.
      tags:
      - weighings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/PatchedWeighingRequest'
            examples:
              ADishForMoisture:
                value:
                  sample: 1
                  quantity: moisture_analysis
                  dish: M1
                  temperature_c: 105
                  empty_g: 21.431
                  loaded_g: 22.4335
                  heated_g:
                  - 22.4083
                  - 22.4078
                summary: A dish for moisture
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Weighing'
          description: ''
          headers:
            ETag:
              description: The record's revision, for `If-Match`.
              schema:
                type: string
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/weighings/{id}/discard/:
    post:
      operationId: weighings_discard_create
      description: It stays on record, and no longer counts.
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: header
        name: If-Match
        schema:
          type: string
        description: The record's ETag. The change is refused with 412 if the record
          has changed since.
      - in: path
        name: id
        schema:
          type: integer
        required: true
      - in: query
        name: wait
        schema:
          type: boolean
        description: Answer only once the calculation is up to date.
      tags:
      - weighings
      requestBody:
        content:
          application/json:
            schema:
              $ref: '#/components/schemas/DiscardWeighingRequest'
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Weighing'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/weighings/bulk/:
    post:
      operationId: weighings_bulk_create
      description: 'Record up to 1000: all of them or none.'
      parameters:
      - in: header
        name: Idempotency-Key
        schema:
          type: string
        description: Any unique text. Sending the request again with it returns the
          first answer.
      - in: query
        name: wait
        schema:
          type: boolean
        description: Answer only once the calculation is up to date.
      tags:
      - weighings
      requestBody:
        content:
          application/json:
            schema:
              type: array
              items:
                $ref: '#/components/schemas/WeighingRequest'
            examples:
              ADishForMoisture:
                value:
                - sample: 1
                  quantity: moisture_analysis
                  dish: M1
                  temperature_c: 105
                  empty_g: 21.431
                  loaded_g: 22.4335
                  heated_g:
                  - 22.4083
                  - 22.4078
                summary: A dish for moisture
        required: true
      security:
      - token: []
      responses:
        '201':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Weighings'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
  /api/v1/worklist/:
    get:
      operationId: worklist_retrieve
      description: 'What waits at the bench: up to 25 samples of each group, by due
        date and then oldest first.'
      tags:
      - worklist
      security:
      - token: []
      responses:
        '200':
          content:
            application/json:
              schema:
                $ref: '#/components/schemas/Worklist'
          description: ''
        4XX:
          description: Refused. `errors` names the fields at fault.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
        '503':
          description: Out of service. Try again.
          content:
            application/problem+json:
              schema:
                $ref: '#/components/schemas/Problem'
components:
  schemas:
    AcceptRequest:
      type: object
      properties:
        password:
          type: string
          description: 'The signer''s own: this is the signature.'
        digest:
          type: string
          minLength: 1
          description: The record's `digest`, as read before deciding.
        acknowledged:
          type: array
          items:
            type: string
            minLength: 1
          description: Each of its `warning_codes`.
        methods:
          type: array
          items:
            type: string
            minLength: 1
          description: All whose rules it meets, when absent.
      required:
      - digest
      - password
    Acceptance:
      type: object
      properties:
        methods:
          type: array
          items:
            type: string
            maxLength: 40
          title: Accepted for
        signature:
          $ref: '#/components/schemas/Signature'
      required:
      - methods
      - signature
    AcceptanceRequest:
      type: object
      properties:
        methods:
          type: array
          items:
            type: string
            minLength: 1
            maxLength: 40
          title: Accepted for
        signature:
          $ref: '#/components/schemas/SignatureRequest'
      required:
      - methods
      - signature
    Account:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        username:
          type: string
          readOnly: true
          title: User name
        full_name:
          type: string
          readOnly: true
          description: As it appears on signed reports.
        email:
          type: string
          format: email
          readOnly: true
          title: Email address
        roles:
          type: array
          items:
            enum:
            - analyst
            - qa
            - viewer
            - admin
            type: string
            description: |-
              * `analyst` - Analyst
              * `qa` - QA manager
              * `viewer` - Viewer
              * `admin` - Administrator
          readOnly: true
        is_active:
          type: boolean
          readOnly: true
          title: Active
        last_login:
          type: string
          format: date-time
          readOnly: true
          nullable: true
        language:
          enum:
          - en
          - ru
          - ''
          type: string
          description: |-
            * `en` - English
            * `ru` - Русский
      required:
      - created_at
      - email
      - full_name
      - id
      - is_active
      - last_login
      - revision
      - roles
      - updated_at
      - username
    AddSamplesRequest:
      type: object
      properties:
        samples:
          type: array
          items:
            type: integer
      required:
      - samples
    Advice:
      type: object
      properties:
        expected_j_g:
          type: number
          format: double
          description: In J/g.
        expected_from:
          type: integer
          nullable: true
          description: The sample that gave the expected value.
        mass_g:
          type: number
          format: double
          description: In g.
        mass_min_g:
          type: number
          format: double
          description: In g.
        mass_max_g:
          type: number
          format: double
          description: In g.
        aid_mass_g:
          type: number
          format: double
          nullable: true
          description: In g.
        aid_j_g:
          type: number
          format: double
          nullable: true
          description: In J/g.
        rise_k:
          type: number
          format: double
          description: In K.
        rise_min_k:
          type: number
          format: double
          description: In K.
        rise_max_k:
          type: number
          format: double
          description: In K.
        findings:
          type: array
          items:
            $ref: '#/components/schemas/Finding'
      required:
      - aid_j_g
      - aid_mass_g
      - expected_from
      - expected_j_g
      - findings
      - mass_g
      - mass_max_g
      - mass_min_g
      - rise_k
      - rise_max_k
      - rise_min_k
    AffectedSample:
      type: object
      properties:
        sample:
          type: integer
        number:
          type: string
        customer:
          type: integer
        report:
          type: integer
          nullable: true
        runs:
          type: array
          items:
            type: integer
          readOnly: true
        weighings:
          type: array
          items:
            type: integer
          readOnly: true
        findings:
          type: array
          items:
            $ref: '#/components/schemas/Finding'
        estimate:
          allOf:
          - $ref: '#/components/schemas/Shift'
          nullable: true
        decision:
          enum:
          - stands
          - amend
          - withdraw
          - test_again
          - null
          type: string
          description: |-
            * `stands` - The result is valid
            * `amend` - Amend the result
            * `withdraw` - Withdraw the result
            * `test_again` - Test again
          nullable: true
        awaits_amendment:
          type: boolean
          description: Its report must still be amended or withdrawn.
      required:
      - awaits_amendment
      - customer
      - decision
      - estimate
      - findings
      - number
      - report
      - runs
      - sample
      - weighings
    Aid:
      type: object
      properties:
        label:
          type: string
          maxLength: 100
        mass_g:
          type: number
          nullable: true
          description: Mass, g
        gross_j_g:
          type: number
          nullable: true
          description: Gross value, J/g
        gross_mj_kg:
          type: number
          nullable: true
          description: Gross value, MJ/kg
        gross_cal_g:
          type: number
          nullable: true
          description: Gross value, cal/g
        gross_btu_lb:
          type: number
          nullable: true
          description: Gross value, Btu/lb
        gross_kwh_kg:
          type: number
          nullable: true
          description: Gross value, kWh/kg
        gross_kcal_kg:
          type: number
          nullable: true
          description: Gross value, kcal/kg
    AidRequest:
      type: object
      properties:
        label:
          type: string
          maxLength: 100
        mass_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass, g
        gross_j_g:
          type: number
          nullable: true
          description: Gross value, J/g
        gross_mj_kg:
          type: number
          nullable: true
          description: Gross value, MJ/kg
        gross_cal_g:
          type: number
          nullable: true
          description: Gross value, cal/g
        gross_btu_lb:
          type: number
          nullable: true
          description: Gross value, Btu/lb
        gross_kwh_kg:
          type: number
          nullable: true
          description: Gross value, kWh/kg
        gross_kcal_kg:
          type: number
          nullable: true
          description: Gross value, kcal/kg
    AmendRequest:
      type: object
      description: What is left out stays as in the report that is replaced.
      properties:
        samples:
          type: array
          items:
            type: integer
          maxItems: 200
          minItems: 1
        language:
          enum:
          - en
          - ru
          - ''
          type: string
          description: |-
            By default the customer's; else the standard's, such as Russian under GOST.

            * `en` - English
            * `ru` - Русский
        unit:
          enum:
          - j_g
          - mj_kg
          - cal_g
          - btu_lb
          - kwh_kg
          - kcal_kg
          - ''
          type: string
          description: |-
            By default the customer's. The method's own unit is always given too.

            * `j_g` - J/g
            * `mj_kg` - MJ/kg
            * `cal_g` - cal/g
            * `btu_lb` - Btu/lb
            * `kwh_kg` - kWh/kg
            * `kcal_kg` - kcal/kg
        with_all_values:
          type: boolean
          description: Every value on every basis.
        with_conformity:
          type: boolean
          description: Judge by the customer's specifications. True by default.
        with_sheet:
          type: boolean
          description: Attach the calculation sheet.
        mail:
          type: boolean
          description: Mail it to the customer's `report_emails`. Whoever got a replaced
            one always gets it.
        reason:
          type: string
          minLength: 1
          maxLength: 1000
      required:
      - reason
    ApprovalRequest:
      type: object
      properties:
        password:
          type: string
          description: 'The signer''s own: this is the signature.'
        digest:
          type: string
          minLength: 1
          description: The record's `digest`, as read before deciding.
        acknowledged:
          type: array
          items:
            type: string
            minLength: 1
          description: Each key of the sample's `warnings`.
      required:
      - digest
      - password
    ApprovalsRequest:
      type: object
      properties:
        password:
          type: string
          description: 'The signer''s own: this is the signature.'
        samples:
          type: array
          items:
            $ref: '#/components/schemas/OneApprovalRequest'
      required:
      - password
      - samples
    Attempt:
      type: object
      properties:
        at:
          type: string
          format: date-time
        status_code:
          type: integer
          maximum: 32767
          minimum: 0
          nullable: true
        error:
          type: string
    Balance:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        name:
          type: string
          maxLength: 100
        make:
          type: string
          title: Make and model
          maxLength: 100
        serial_number:
          type: string
          maxLength: 100
        in_service_on:
          type: string
          format: date
          nullable: true
          title: In service since
          description: Intervals count from this day until the log has an entry. When
            empty, from today.
        calibration_months:
          type: integer
          maximum: 120
          minimum: 1
          title: Months between calibrations
        in_use:
          type: boolean
        weight_name:
          type: string
          title: Name of the reference weight
          maxLength: 100
        weight_g:
          type: number
          nullable: true
          title: Certified mass of the weight, g
          description: In g.
          minimum: 0
          maximum: 100000
        limit_mg:
          type: number
          nullable: true
          title: Largest allowed deviation, mg
          description: In mg.
          minimum: 0
          maximum: 100000
        check_interval_days:
          type: integer
          maximum: 366
          minimum: 1
          nullable: true
          title: Days between checks
          description: When empty, no check falls due.
        protocol:
          enum:
          - mt-sics
          - sbi
          - a-and-d
          - ohaus
          - ''
          type: string
          title: Commands
          description: |-
            When empty, only the balance's print button sends a weight.

            * `mt-sics` - Mettler Toledo or Kern
            * `sbi` - Sartorius
            * `a-and-d` - A&D
            * `ohaus` - Ohaus
        baud_rate:
          type: integer
          maximum: 115200
          minimum: 150
        data_bits:
          enum:
          - 7
          - 8
          type: integer
          description: |-
            * `7` - 7
            * `8` - 8
          minimum: 0
          maximum: 32767
        parity:
          enum:
          - none
          - even
          - odd
          type: string
          description: |-
            * `none` - No parity
            * `even` - Even
            * `odd` - Odd
        stop_bits:
          enum:
          - 1
          - 2
          type: integer
          description: |-
            * `1` - 1
            * `2` - 2
          minimum: 0
          maximum: 32767
      required:
      - created_at
      - id
      - name
      - revision
      - updated_at
    BalanceCheck:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        balance:
          type: integer
        checked_at:
          type: string
          format: date-time
          title: When
          description: Now, when absent.
        reading_g:
          type: number
          description: Grams, or the balance's print line. In g.
        deviation_mg:
          type: number
          readOnly: true
          description: The reading minus the certified mass. In mg.
        remarks:
          type: string
          maxLength: 1000
        checked_by:
          type: integer
          readOnly: true
          title: Analyst
        checked_by_name:
          type: string
          readOnly: true
        weight_name:
          type: string
          readOnly: true
          title: Name of the reference weight
        weight_g:
          type: number
          readOnly: true
          title: Certified mass of the weight, g
          description: In g.
        limit_mg:
          type: number
          readOnly: true
          title: Largest allowed deviation, mg
          description: In mg.
        print_line:
          type: string
          readOnly: true
          title: The balance's print line
        passed:
          type: boolean
          readOnly: true
        voided:
          type: string
          readOnly: true
          title: Voided because
      required:
      - balance
      - checked_by
      - checked_by_name
      - created_at
      - deviation_mg
      - id
      - limit_mg
      - passed
      - print_line
      - reading_g
      - revision
      - updated_at
      - voided
      - weight_g
      - weight_name
    BalanceCheckRequest:
      type: object
      properties:
        balance:
          type: integer
        checked_at:
          type: string
          format: date-time
          title: When
          description: Now, when absent.
        reading_g:
          oneOf:
          - type: number
          - type: string
          description: Grams, or the balance's print line.
        remarks:
          type: string
          maxLength: 1000
      required:
      - balance
      - reading_g
    BalanceRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        make:
          type: string
          title: Make and model
          maxLength: 100
        serial_number:
          type: string
          maxLength: 100
        in_service_on:
          type: string
          format: date
          nullable: true
          title: In service since
          description: Intervals count from this day until the log has an entry. When
            empty, from today.
        calibration_months:
          type: integer
          maximum: 120
          minimum: 1
          title: Months between calibrations
        in_use:
          type: boolean
        weight_name:
          type: string
          title: Name of the reference weight
          maxLength: 100
        weight_g:
          type: number
          nullable: true
          title: Certified mass of the weight, g
          description: In g.
          minimum: 0
          maximum: 100000
        limit_mg:
          type: number
          nullable: true
          title: Largest allowed deviation, mg
          description: In mg.
          minimum: 0
          maximum: 100000
        check_interval_days:
          type: integer
          maximum: 366
          minimum: 1
          nullable: true
          title: Days between checks
          description: When empty, no check falls due.
        protocol:
          enum:
          - mt-sics
          - sbi
          - a-and-d
          - ohaus
          - ''
          type: string
          title: Commands
          description: |-
            When empty, only the balance's print button sends a weight.

            * `mt-sics` - Mettler Toledo or Kern
            * `sbi` - Sartorius
            * `a-and-d` - A&D
            * `ohaus` - Ohaus
        baud_rate:
          type: integer
          maximum: 115200
          minimum: 150
        data_bits:
          enum:
          - 7
          - 8
          type: integer
          description: |-
            * `7` - 7
            * `8` - 8
          minimum: 0
          maximum: 32767
        parity:
          enum:
          - none
          - even
          - odd
          type: string
          description: |-
            * `none` - No parity
            * `even` - Even
            * `odd` - Odd
        stop_bits:
          enum:
          - 1
          - 2
          type: integer
          description: |-
            * `1` - 1
            * `2` - 2
          minimum: 0
          maximum: 32767
      required:
      - name
    Bomb:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        revision:
          type: integer
          readOnly: true
        name:
          type: string
          maxLength: 100
        make:
          type: string
          title: Make and model
          maxLength: 100
        serial_number:
          type: string
          maxLength: 100
        volume_ml:
          type: number
          nullable: true
          title: Volume, ml
          description: Needed to adjust benzoic acid to the bomb's conditions. In
            ml.
          minimum: 1
          maximum: 10000
        in_use:
          type: boolean
        starting_firings:
          type: integer
          maximum: 1000000
          minimum: 0
          title: Starting count
          description: Earlier firings that are not recorded in Joulebook.
        in_service_on:
          type: string
          format: date
          nullable: true
          title: In service since
          description: Intervals count from this day until the log has an entry. When
            empty, from today.
        first_thread_check_firings:
          type: integer
          maximum: 100000
          minimum: 1
          title: Firings to the first thread check
        thread_check_firings:
          type: integer
          maximum: 100000
          minimum: 1
          title: Firings between later thread checks
        recertification_months:
          type: integer
          maximum: 120
          minimum: 1
          title: Months between recertifications
        pressure_test_months:
          type: integer
          maximum: 120
          minimum: 1
          title: Months between pressure tests
        diameter_check_days:
          type: integer
          maximum: 366
          minimum: 1
          title: Days between measurements of the diameter
          description: Applies once the log has a measurement.
        calorimeter:
          type: integer
      required:
      - calorimeter
      - created_at
      - id
      - name
      - revision
      - updated_at
    BombDues:
      type: object
      properties:
        dues:
          type: array
          items:
            $ref: '#/components/schemas/Inspection'
        firing_count:
          type: integer
          description: The starting count and every firing recorded.
      required:
      - dues
      - firing_count
    BombRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        make:
          type: string
          title: Make and model
          maxLength: 100
        serial_number:
          type: string
          maxLength: 100
        volume_ml:
          type: number
          nullable: true
          title: Volume, ml
          description: Needed to adjust benzoic acid to the bomb's conditions. In
            ml.
          minimum: 1
          maximum: 10000
        in_use:
          type: boolean
        starting_firings:
          type: integer
          maximum: 1000000
          minimum: 0
          title: Starting count
          description: Earlier firings that are not recorded in Joulebook.
        in_service_on:
          type: string
          format: date
          nullable: true
          title: In service since
          description: Intervals count from this day until the log has an entry. When
            empty, from today.
        first_thread_check_firings:
          type: integer
          maximum: 100000
          minimum: 1
          title: Firings to the first thread check
        thread_check_firings:
          type: integer
          maximum: 100000
          minimum: 1
          title: Firings between later thread checks
        recertification_months:
          type: integer
          maximum: 120
          minimum: 1
          title: Months between recertifications
        pressure_test_months:
          type: integer
          maximum: 120
          minimum: 1
          title: Months between pressure tests
        diameter_check_days:
          type: integer
          maximum: 366
          minimum: 1
          title: Days between measurements of the diameter
          description: Applies once the log has a measurement.
        calorimeter:
          type: integer
      required:
      - calorimeter
      - name
    BudgetComponent:
      type: object
      properties:
        component:
          type: string
        label:
          type: string
        input_uncertainty:
          type: number
          format: double
          description: Standard, in `input_unit`.
        input_unit:
          type: string
        sensitivity:
          type: number
          format: double
          description: J/g for one `input_unit`.
        uncertainty_j_g:
          type: number
          format: double
          description: In J/g.
        share_pct:
          type: number
          format: double
          description: In %.
        source:
          type: string
          description: Where its uncertainty comes from. Results of release 0.1 lack
            it.
      required:
      - component
      - input_uncertainty
      - input_unit
      - label
      - sensitivity
      - share_pct
      - uncertainty_j_g
    CalculatedAdvice:
      type: object
      properties:
        mass_g:
          type: number
          description: In g.
        mass_min_g:
          type: number
          description: In g.
        mass_max_g:
          type: number
          description: In g.
        aid_mass_g:
          type: number
          nullable: true
          description: In g.
        aid_j_g:
          type: number
          nullable: true
          description: In J/g.
        rise_k:
          type: number
          description: In K.
        rise_min_k:
          type: number
          description: In K.
        rise_max_k:
          type: number
          description: In K.
        heat_j:
          type: number
          description: In J.
        heat_limit_j:
          type: number
          description: In J.
      required:
      - mass_g
      - mass_min_g
      - mass_max_g
      - aid_mass_g
      - aid_j_g
      - rise_k
      - rise_min_k
      - rise_max_k
      - heat_j
      - heat_limit_j
    CalculatedAgreement:
      type: object
      properties:
        verdict:
          type: string
        run_count:
          type: integer
        runs_needed:
          type: integer
        range_j_g:
          type: number
          nullable: true
          description: In J/g.
        limit_j_g:
          type: number
          nullable: true
          description: In J/g.
        statistic:
          type: string
        gross_j_g:
          type: number
          nullable: true
          description: In J/g.
      required:
      - verdict
      - run_count
      - runs_needed
      - range_j_g
      - limit_j_g
      - statistic
      - gross_j_g
    CalculatedCalibration:
      type: object
      properties:
        fit:
          type: string
        acceptable:
          type: boolean
        run_count:
          type: integer
          nullable: true
        runs_needed:
          type: integer
        heat_capacity_j_k:
          type: number
          nullable: true
          description: In J/K.
        sd_j_k:
          type: number
          nullable: true
          description: In J/K.
        sd_pct:
          type: number
          nullable: true
          description: In %.
        sd_limit_j_k:
          type: number
          nullable: true
          description: In J/K.
        shift_pct:
          type: number
          nullable: true
          description: In %.
        intercept_j_k:
          type: number
          nullable: true
          description: In J/K.
        slope_j_k2:
          type: number
          nullable: true
          description: In J/K².
        slope_t:
          type: number
          nullable: true
          description: See docs/cases.md.
        slope_significant:
          type: boolean
          nullable: true
        mean_rise_k:
          type: number
          nullable: true
          description: In K.
        rise_min_k:
          type: number
          nullable: true
          description: In K.
        rise_max_k:
          type: number
          nullable: true
          description: In K.
        due_on:
          type: string
          format: date
          nullable: true
        runs:
          type: array
          items:
            $ref: '#/components/schemas/CalculatedCalibrationRun'
        summary:
          allOf:
          - $ref: '#/components/schemas/CaseCalibration'
          nullable: true
      required:
      - fit
      - acceptable
      - run_count
      - runs_needed
      - heat_capacity_j_k
      - sd_j_k
      - sd_pct
      - sd_limit_j_k
      - shift_pct
      - intercept_j_k
      - slope_j_k2
      - slope_t
      - slope_significant
      - mean_rise_k
      - rise_min_k
      - rise_max_k
      - due_on
      - runs
      - summary
    CalculatedCalibrationRun:
      type: object
      properties:
        label:
          type: string
        counts:
          type: boolean
        discarded:
          type: string
          nullable: true
        rise_k:
          type: number
          nullable: true
          description: In K.
        reference_c:
          type: number
          nullable: true
          description: In °C.
        main_period_min:
          type: number
          nullable: true
          description: In min.
        trace:
          allOf:
          - $ref: '#/components/schemas/CalculatedTrace'
          nullable: true
        acid_route:
          type: string
          nullable: true
        fuse_j:
          type: number
          nullable: true
          description: In J.
        ignition_j:
          type: number
          nullable: true
          description: In J.
        wire_j:
          type: number
          nullable: true
          description: In J.
        nitric_j:
          type: number
          nullable: true
          description: In J.
        sulfur_j:
          type: number
          nullable: true
          description: In J.
        aid_j:
          type: number
          nullable: true
          description: In J.
        heat_capacity_j_k:
          type: number
          nullable: true
          description: In J/K.
        aid_mass_g:
          type: number
          nullable: true
          description: In g.
        benzoic_acid_j_g:
          type: number
          nullable: true
          description: In J/g.
      required:
      - label
      - counts
      - discarded
      - rise_k
      - reference_c
      - main_period_min
      - trace
      - acid_route
      - fuse_j
      - ignition_j
      - wire_j
      - nitric_j
      - sulfur_j
      - aid_j
      - heat_capacity_j_k
      - aid_mass_g
      - benzoic_acid_j_g
    CalculatedCase:
      type: object
      properties:
        method:
          $ref: '#/components/schemas/CalculatedMethod'
        calibration:
          allOf:
          - $ref: '#/components/schemas/CalculatedCalibration'
          nullable: true
        runs:
          type: array
          items:
            $ref: '#/components/schemas/CalculatedFuelRun'
        agreement:
          allOf:
          - $ref: '#/components/schemas/CalculatedAgreement'
          nullable: true
        composition:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/CalculatedContent'
        values:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              $ref: '#/components/schemas/CalculatedValue'
        comparison:
          allOf:
          - $ref: '#/components/schemas/CalculatedComparison'
          nullable: true
        advice:
          allOf:
          - $ref: '#/components/schemas/CalculatedAdvice'
          nullable: true
        findings:
          type: array
          items:
            $ref: '#/components/schemas/CalculatedFinding'
        steps:
          type: array
          items:
            $ref: '#/components/schemas/CalculatedStep'
        weighings:
          type: array
          items:
            $ref: '#/components/schemas/CalculatedDish'
        determinations:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/CalculatedDetermination'
        fixed_carbon_pct:
          type: object
          additionalProperties:
            type: number
      required:
      - method
      - calibration
      - runs
      - agreement
      - composition
      - values
      - comparison
      - advice
      - findings
      - steps
      - weighings
      - determinations
      - fixed_carbon_pct
    CalculatedCases:
      description: One case, or a list of them. docs/cases.md describes the keys.
      oneOf:
      - $ref: '#/components/schemas/CalculatedCase'
      - type: array
        items:
          $ref: '#/components/schemas/CalculatedCase'
        maxItems: 1000
    CalculatedComparison:
      type: object
      properties:
        difference_j_g:
          type: number
          description: In J/g.
        limit_j_g:
          type: number
          nullable: true
          description: In J/g.
        agree:
          type: boolean
          nullable: true
        clause:
          type: string
      required:
      - difference_j_g
      - limit_j_g
      - agree
      - clause
    CalculatedContent:
      type: object
      properties:
        pct:
          type: number
          description: In %.
        basis:
          type: string
        source:
          type: string
        detail:
          type: string
        detail_is_ours:
          type: boolean
        below:
          type: object
          additionalProperties:
            type: string
          nullable: true
      required:
      - pct
      - basis
      - source
      - detail
      - detail_is_ours
      - below
    CalculatedContribution:
      type: object
      properties:
        component:
          type: string
        label:
          type: string
        source:
          type: string
        input_uncertainty:
          type: number
          description: See docs/cases.md.
        input_unit:
          type: string
        sensitivity:
          type: number
          description: See docs/cases.md.
        uncertainty_j_g:
          type: number
          description: In J/g.
        share_pct:
          type: number
          description: In %.
      required:
      - component
      - label
      - source
      - input_uncertainty
      - input_unit
      - sensitivity
      - uncertainty_j_g
      - share_pct
    CalculatedDetermination:
      type: object
      properties:
        pct:
          type: number
          description: In %.
        standard_uncertainty_pct:
          type: number
          description: In %.
        dish_count:
          type: integer
        dishes_needed:
          type: integer
        verdict:
          type: string
        range_pct:
          type: number
          nullable: true
          description: In %.
        limit_pct:
          type: number
          nullable: true
          description: In %.
        procedures:
          type: array
          items:
            type: string
        temperatures_c:
          type: array
          items:
            type: number
      required:
      - pct
      - standard_uncertainty_pct
      - dish_count
      - dishes_needed
      - verdict
      - range_pct
      - limit_pct
      - procedures
      - temperatures_c
    CalculatedDish:
      type: object
      properties:
        quantity:
          type: string
        dish:
          type: string
        counts:
          type: boolean
        portion_g:
          type: number
          nullable: true
          description: In g.
        pct:
          type: number
          nullable: true
          description: In %.
        stage:
          type: string
        heating:
          type: integer
          nullable: true
        change_mg:
          type: number
          nullable: true
          description: In mg.
        limit_mg:
          type: number
          nullable: true
          description: In mg.
      required:
      - quantity
      - dish
      - counts
      - portion_g
      - pct
      - stage
      - heating
      - change_mg
      - limit_mg
    CalculatedFinding:
      type: object
      properties:
        code:
          type: string
        severity:
          type: string
        clause:
          type: string
        template:
          type: string
        params:
          type: object
          additionalProperties:
            type: string
        where:
          type: string
        reportable:
          type: boolean
        message:
          type: string
      required:
      - code
      - severity
      - clause
      - template
      - params
      - where
      - reportable
      - message
    CalculatedFittedLine:
      type: object
      properties:
        start_min:
          type: number
          description: In min.
        end_min:
          type: number
          description: In min.
        start_c:
          type: number
          description: In °C.
        end_c:
          type: number
          description: In °C.
        slope_k_min:
          type: number
          description: In K/min.
        mean_c:
          type: number
          description: In °C.
      required:
      - start_min
      - end_min
      - start_c
      - end_c
      - slope_k_min
      - mean_c
    CalculatedFuelRun:
      type: object
      properties:
        label:
          type: string
        counts:
          type: boolean
        discarded:
          type: string
          nullable: true
        rise_k:
          type: number
          nullable: true
          description: In K.
        reference_c:
          type: number
          nullable: true
          description: In °C.
        main_period_min:
          type: number
          nullable: true
          description: In min.
        trace:
          allOf:
          - $ref: '#/components/schemas/CalculatedTrace'
          nullable: true
        acid_route:
          type: string
          nullable: true
        fuse_j:
          type: number
          nullable: true
          description: In J.
        ignition_j:
          type: number
          nullable: true
          description: In J.
        wire_j:
          type: number
          nullable: true
          description: In J.
        nitric_j:
          type: number
          nullable: true
          description: In J.
        sulfur_j:
          type: number
          nullable: true
          description: In J.
        aid_j:
          type: number
          nullable: true
          description: In J.
        heat_capacity_j_k:
          type: number
          nullable: true
          description: In J/K.
        aid_mass_g:
          type: number
          nullable: true
          description: In g.
        gross_j_g:
          type: number
          nullable: true
          description: In J/g.
        calibration_id:
          oneOf:
          - type: string
          - type: integer
          nullable: true
        bomb_j_g:
          type: number
          nullable: true
          description: In J/g.
        instrument_gross_j_g:
          type: number
          nullable: true
          description: In J/g.
        instrument_corrections:
          type: array
          items:
            type: string
      required:
      - label
      - counts
      - discarded
      - rise_k
      - reference_c
      - main_period_min
      - trace
      - acid_route
      - fuse_j
      - ignition_j
      - wire_j
      - nitric_j
      - sulfur_j
      - aid_j
      - heat_capacity_j_k
      - aid_mass_g
      - gross_j_g
      - calibration_id
      - bomb_j_g
      - instrument_gross_j_g
      - instrument_corrections
    CalculatedInput:
      type: object
      properties:
        symbol:
          type: string
        value:
          type: number
          description: See docs/cases.md.
        unit:
          type: string
        step:
          type: string
          nullable: true
        source:
          type: string
          nullable: true
        field:
          type: string
          nullable: true
      required:
      - symbol
      - value
      - unit
      - step
      - source
      - field
    CalculatedLimits:
      type: object
      properties:
        calibration_runs:
          type: integer
        calibration_runs_line:
          type: integer
        calibration_days_min:
          type: integer
          nullable: true
        calibration_days_max:
          type: integer
          nullable: true
        calibration_sd_pct:
          type: number
          nullable: true
          description: In %.
        calibration_sd_j_k:
          type: number
          nullable: true
          description: In J/K.
        calibration_shift_pct:
          type: number
          description: In %.
        recalibration_months:
          type: integer
        pellet_min_g:
          type: number
          description: In g.
        pellet_max_g:
          type: number
          description: In g.
        rise_range_pct:
          type: number
          description: In %.
        oxygen_min_mpa:
          type: number
          description: In MPa.
        oxygen_max_mpa:
          type: number
          description: In MPa.
        oxygen_discard_mpa:
          type: number
          nullable: true
          description: In MPa.
        main_period_max_min:
          type: number
          description: In min.
        aid_share_max_pct:
          type: number
          description: In %.
        fuel_runs:
          type: integer
        repeatability_j_g:
          type: number
          nullable: true
          description: In J/g.
        repeatability_pct:
          type: number
          nullable: true
          description: In %.
        repeatability_tolerated_pct:
          type: number
          nullable: true
          description: In %.
        repeatability_warning_j_g:
          type: number
          nullable: true
          description: In J/g.
        reproducibility_j_g:
          type: number
          nullable: true
          description: In J/g.
      required:
      - calibration_runs
      - calibration_runs_line
      - calibration_days_min
      - calibration_days_max
      - calibration_sd_pct
      - calibration_sd_j_k
      - calibration_shift_pct
      - recalibration_months
      - pellet_min_g
      - pellet_max_g
      - rise_range_pct
      - oxygen_min_mpa
      - oxygen_max_mpa
      - oxygen_discard_mpa
      - main_period_max_min
      - aid_share_max_pct
      - fuel_runs
      - repeatability_j_g
      - repeatability_pct
      - repeatability_tolerated_pct
      - repeatability_warning_j_g
      - reproducibility_j_g
    CalculatedMethod:
      type: object
      properties:
        key:
          type: string
        designation:
          type: string
        family:
          type: string
        fuel:
          type: string
        acid_routes:
          type: array
          items:
            type: string
        usual_unit:
          type: string
        sieve_mm:
          type: number
          nullable: true
          description: In mm.
        limits:
          $ref: '#/components/schemas/CalculatedLimits'
        constants:
          type: object
          additionalProperties:
            type: number
        default_compositions:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: number
        rounding:
          type: object
          additionalProperties:
            type: number
        own_values:
          type: array
          items:
            $ref: '#/components/schemas/CalculatedOwnValue'
      required:
      - key
      - designation
      - family
      - fuel
      - acid_routes
      - usual_unit
      - sieve_mm
      - limits
      - constants
      - default_compositions
      - rounding
      - own_values
    CalculatedOutlier:
      type: object
      properties:
        time_min:
          type: number
          description: In min.
        temperature_c:
          type: number
          description: In °C.
        expected_c:
          type: number
          description: In °C.
      required:
      - time_min
      - temperature_c
      - expected_c
    CalculatedOwnValue:
      type: object
      properties:
        label:
          type: string
        detail:
          type: string
        value:
          type: number
          description: See docs/cases.md.
        standard_value:
          type: number
          nullable: true
          description: See docs/cases.md.
        unit:
          type: string
      required:
      - label
      - detail
      - value
      - standard_value
      - unit
    CalculatedStep:
      type: object
      properties:
        id:
          type: string
        where:
          type: string
        title:
          type: string
        symbol:
          type: string
        formula:
          type: string
        substituted:
          type: string
        unit:
          type: string
        clause:
          type: string
        result:
          type: number
          description: See docs/cases.md.
        inputs:
          type: array
          items:
            $ref: '#/components/schemas/CalculatedInput'
      required:
      - id
      - where
      - title
      - symbol
      - formula
      - substituted
      - unit
      - clause
      - result
      - inputs
    CalculatedTrace:
      type: object
      properties:
        rise_method:
          type: string
        fired_min:
          type: number
          description: In min.
        main_end_min:
          type: number
          description: In min.
        fired_detected:
          type: boolean
        main_end_detected:
          type: boolean
        initial_c:
          type: number
          nullable: true
          description: In °C.
        final_c:
          type: number
          nullable: true
          description: In °C.
        mean_main_c:
          type: number
          nullable: true
          description: In °C.
        cooling_constant_per_min:
          type: number
          nullable: true
          description: In 1/min.
        heat_exchange_k:
          type: number
          nullable: true
          description: In K.
        fore:
          allOf:
          - $ref: '#/components/schemas/CalculatedFittedLine'
          nullable: true
        after:
          allOf:
          - $ref: '#/components/schemas/CalculatedFittedLine'
          nullable: true
        outliers:
          type: array
          items:
            $ref: '#/components/schemas/CalculatedOutlier'
        cooling_constant_sd_per_min:
          type: number
          nullable: true
          description: In 1/min.
      required:
      - rise_method
      - fired_min
      - main_end_min
      - fired_detected
      - main_end_detected
      - initial_c
      - final_c
      - mean_main_c
      - cooling_constant_per_min
      - heat_exchange_k
      - fore
      - after
      - outliers
      - cooling_constant_sd_per_min
    CalculatedValue:
      type: object
      properties:
        j_g:
          type: number
          description: In J/g.
        reported:
          type: object
          additionalProperties:
            type: number
        standard_uncertainty_j_g:
          type: number
          nullable: true
          description: In J/g.
        coverage_factor:
          type: number
          nullable: true
          description: See docs/cases.md.
        expanded_uncertainty_j_g:
          type: number
          nullable: true
          description: In J/g.
        expanded_uncertainty:
          type: object
          additionalProperties:
            type: number
          nullable: true
        budget:
          type: array
          items:
            $ref: '#/components/schemas/CalculatedContribution'
      required:
      - j_g
      - reported
      - standard_uncertainty_j_g
      - coverage_factor
      - expanded_uncertainty_j_g
      - expanded_uncertainty
      - budget
    Calibration:
      type: object
      description: With all that a signer needs to read.
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        calorimeter:
          type: integer
          description: The bomb's own, when absent.
        bomb:
          type: integer
        reference_material:
          type: integer
          nullable: true
          title: Benzoic acid lot
          description: The lot of benzoic acid. A series with runs needs it.
        method:
          type: string
          description: '`iso-1928`, when absent.'
          maxLength: 40
        fit:
          enum:
          - constant
          - linear
          type: string
          description: |-
            * `constant` - Constant heat capacity
            * `linear` - Heat capacity as a line in the temperature rise
        adjust_benzoic_acid:
          type: boolean
          title: Adjust the certified value to the bomb's conditions
          description: Needs the bomb's volume, the oxygen pressure and the water
            in the bomb.
        valid_from:
          type: string
          format: date
          nullable: true
        due_on:
          type: string
          format: date
          nullable: true
        shift_cause:
          type: string
          title: Cause of the shift
          maxLength: 1000
        remarks:
          type: string
          maxLength: 1000
        rise_min_k:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: The lowest valid θ. In K.
        rise_max_k:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: The highest valid θ. In K.
        is_existing:
          type: boolean
          readOnly: true
          description: It was entered as figures.
        status:
          enum:
          - open
          - accepted
          - failed
          - withdrawn
          type: string
          description: |-
            * `open` - Open
            * `accepted` - Accepted
            * `failed` - Failed
            * `withdrawn` - Withdrawn
          readOnly: true
        accepted_for:
          type: array
          items:
            type: string
            maxLength: 40
          readOnly: true
        accepted_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
          title: Accepted
        closed_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
          title: Failed or withdrawn
        closed_because:
          type: string
          readOnly: true
          title: Failed or withdrawn because
        last_run_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
          title: Last run
        previous:
          type: integer
          readOnly: true
          nullable: true
          title: Previous calibration
        software_version:
          type: string
          readOnly: true
        output:
          readOnly: true
          nullable: true
          description: The `calibration` that `calculate/` gives.
        findings:
          type: array
          items:
            $ref: '#/components/schemas/Finding'
          readOnly: true
        verdicts:
          type: array
          items:
            $ref: '#/components/schemas/MethodVerdict'
          readOnly: true
        warning_codes:
          type: array
          items:
            type: string
          readOnly: true
        digest:
          type: string
          readOnly: true
          description: Of what is signed.
        acceptances:
          type: array
          items:
            $ref: '#/components/schemas/Acceptance'
          readOnly: true
        heat_capacity_j_k:
          type: number
          nullable: true
          description: Effective heat capacity ε, J/K
        heat_capacity_cal_k:
          type: number
          nullable: true
          description: Effective heat capacity ε, cal/K
        heat_capacity_j_f:
          type: number
          nullable: true
          description: Effective heat capacity ε, J/°F
        heat_capacity_cal_f:
          type: number
          nullable: true
          description: Effective heat capacity ε, cal/°F
        sd_j_k:
          type: number
          nullable: true
          description: Standard deviation s, J/K
        sd_cal_k:
          type: number
          nullable: true
          description: Standard deviation s, cal/K
        sd_j_f:
          type: number
          nullable: true
          description: Standard deviation s, J/°F
        sd_cal_f:
          type: number
          nullable: true
          description: Standard deviation s, cal/°F
        run_count:
          type: number
          nullable: true
          description: Number of runs
        mean_rise_k:
          type: number
          nullable: true
          description: Mean rise θ, K
        mean_rise_f:
          type: number
          nullable: true
          description: Mean rise θ, °F
        intercept_j_k:
          type: number
          nullable: true
          description: Intercept a, J/K
        intercept_cal_k:
          type: number
          nullable: true
          description: Intercept a, cal/K
        intercept_j_f:
          type: number
          nullable: true
          description: Intercept a, J/°F
        intercept_cal_f:
          type: number
          nullable: true
          description: Intercept a, cal/°F
        slope_j_k2:
          type: number
          nullable: true
          description: Slope b, J/K²
        slope_cal_k2:
          type: number
          nullable: true
          description: Slope b, cal/K²
        slope_j_f2:
          type: number
          nullable: true
          description: Slope b, J/°F²
        slope_cal_f2:
          type: number
          nullable: true
          description: Slope b, cal/°F²
        main_period_min:
          type: number
          nullable: true
          description: Length of the main period, min
        reference_c:
          type: number
          nullable: true
          description: Reference temperature, °C
        reference_f:
          type: number
          nullable: true
          description: Reference temperature, °F
        oxygen_mpa:
          type: number
          nullable: true
          description: Oxygen pressure, MPa
        oxygen_atm:
          type: number
          nullable: true
          description: Oxygen pressure, atm
        bomb_water_ml:
          type: number
          nullable: true
          description: Water in the bomb, ml
      required:
      - acceptances
      - accepted_at
      - accepted_for
      - bomb
      - closed_at
      - closed_because
      - created_at
      - digest
      - findings
      - id
      - is_existing
      - last_run_at
      - output
      - previous
      - revision
      - rise_max_k
      - rise_min_k
      - software_version
      - status
      - updated_at
      - verdicts
      - warning_codes
    CalibrationChoiceRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 1000
        calibration:
          type: integer
          nullable: true
          description: Null returns to the one in force.
      required:
      - calibration
      - reason
    CalibrationRequest:
      type: object
      description: With all that a signer needs to read.
      properties:
        calorimeter:
          type: integer
          description: The bomb's own, when absent.
        bomb:
          type: integer
        reference_material:
          type: integer
          nullable: true
          title: Benzoic acid lot
          description: The lot of benzoic acid. A series with runs needs it.
        method:
          type: string
          minLength: 1
          description: '`iso-1928`, when absent.'
          maxLength: 40
        fit:
          enum:
          - constant
          - linear
          type: string
          description: |-
            * `constant` - Constant heat capacity
            * `linear` - Heat capacity as a line in the temperature rise
        adjust_benzoic_acid:
          type: boolean
          title: Adjust the certified value to the bomb's conditions
          description: Needs the bomb's volume, the oxygen pressure and the water
            in the bomb.
        valid_from:
          type: string
          format: date
          nullable: true
        due_on:
          type: string
          format: date
          nullable: true
        shift_cause:
          type: string
          title: Cause of the shift
          maxLength: 1000
        remarks:
          type: string
          maxLength: 1000
        heat_capacity_j_k:
          type: number
          nullable: true
          description: Effective heat capacity ε, J/K
        heat_capacity_cal_k:
          type: number
          nullable: true
          description: Effective heat capacity ε, cal/K
        heat_capacity_j_f:
          type: number
          nullable: true
          description: Effective heat capacity ε, J/°F
        heat_capacity_cal_f:
          type: number
          nullable: true
          description: Effective heat capacity ε, cal/°F
        sd_j_k:
          type: number
          nullable: true
          description: Standard deviation s, J/K
        sd_cal_k:
          type: number
          nullable: true
          description: Standard deviation s, cal/K
        sd_j_f:
          type: number
          nullable: true
          description: Standard deviation s, J/°F
        sd_cal_f:
          type: number
          nullable: true
          description: Standard deviation s, cal/°F
        run_count:
          type: number
          nullable: true
          description: Number of runs
        mean_rise_k:
          type: number
          nullable: true
          description: Mean rise θ, K
        mean_rise_f:
          type: number
          nullable: true
          description: Mean rise θ, °F
        intercept_j_k:
          type: number
          nullable: true
          description: Intercept a, J/K
        intercept_cal_k:
          type: number
          nullable: true
          description: Intercept a, cal/K
        intercept_j_f:
          type: number
          nullable: true
          description: Intercept a, J/°F
        intercept_cal_f:
          type: number
          nullable: true
          description: Intercept a, cal/°F
        slope_j_k2:
          type: number
          nullable: true
          description: Slope b, J/K²
        slope_cal_k2:
          type: number
          nullable: true
          description: Slope b, cal/K²
        slope_j_f2:
          type: number
          nullable: true
          description: Slope b, J/°F²
        slope_cal_f2:
          type: number
          nullable: true
          description: Slope b, cal/°F²
        main_period_min:
          type: number
          nullable: true
          description: Length of the main period, min
        reference_c:
          type: number
          nullable: true
          description: Reference temperature, °C
        reference_f:
          type: number
          nullable: true
          description: Reference temperature, °F
        oxygen_mpa:
          type: number
          nullable: true
          description: Oxygen pressure, MPa
        oxygen_atm:
          type: number
          nullable: true
          description: Oxygen pressure, atm
        bomb_water_ml:
          type: number
          nullable: true
          description: Water in the bomb, ml
      required:
      - bomb
    CalibrationRun:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        calorimeter:
          type: integer
          description: The bomb's own, when absent.
        bomb:
          type: integer
          description: The series' own, when absent. A conditioning run needs it.
        analyst:
          type: integer
          readOnly: true
        analyst_name:
          type: string
          readOnly: true
        fired_at:
          type: string
          format: date-time
          nullable: true
          description: Now, when absent. Null while the run is only weighed.
        trace_id:
          type: integer
          readOnly: true
          nullable: true
          description: Read it under `traces/`.
        aids:
          type: array
          items:
            $ref: '#/components/schemas/Aid'
          maxItems: 20
        balance:
          type: integer
          nullable: true
        print_lines:
          type: object
          additionalProperties:
            type: string
          readOnly: true
          description: Of each mass that a balance sent, by its key.
        remarks:
          type: string
          maxLength: 1000
        discarded:
          type: string
          readOnly: true
          description: Why it does not count; empty if it does.
        calibration:
          type: integer
          nullable: true
          description: None for a conditioning run.
        number:
          type: integer
          readOnly: true
          nullable: true
          title: Run
        evidence:
          enum:
          - soot
          - residue
          - ''
          type: string
          description: |-
            * `soot` - Soot in the bomb
            * `residue` - Unburned benzoic acid
          readOnly: true
          title: Evidence of incomplete combustion
        corrected_rise_k:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: θ, however it was observed. In K.
        heat_capacity_j_k:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: This run's ε. In J/K.
        mass_g:
          type: number
          description: Mass, g
        rise_k:
          type: number
          nullable: true
          description: Corrected rise θ, K
        rise_f:
          type: number
          nullable: true
          description: Corrected rise θ, °F
        instrument_gross_j_g:
          type: number
          nullable: true
          description: Instrument's result, J/g
        instrument_gross_mj_kg:
          type: number
          nullable: true
          description: Instrument's result, MJ/kg
        instrument_gross_cal_g:
          type: number
          nullable: true
          description: Instrument's result, cal/g
        instrument_gross_btu_lb:
          type: number
          nullable: true
          description: Instrument's result, Btu/lb
        instrument_gross_kwh_kg:
          type: number
          nullable: true
          description: Instrument's result, kWh/kg
        instrument_gross_kcal_kg:
          type: number
          nullable: true
          description: Instrument's result, kcal/kg
        initial_c:
          type: number
          nullable: true
          description: Initial temperature, °C
        initial_f:
          type: number
          nullable: true
          description: Initial temperature, °F
        final_c:
          type: number
          nullable: true
          description: Final temperature, °C
        final_f:
          type: number
          nullable: true
          description: Final temperature, °F
        fired_min:
          type: number
          nullable: true
          description: Fired at minute, min
        main_end_min:
          type: number
          nullable: true
          description: Main period ends at minute, min
        main_period_min:
          type: number
          nullable: true
          description: Length of the main period, min
        reference_c:
          type: number
          nullable: true
          description: Reference temperature, °C
        reference_f:
          type: number
          nullable: true
          description: Reference temperature, °F
        stem_c:
          type: number
          nullable: true
          description: Temperature of the emergent stem, °C
        stem_f:
          type: number
          nullable: true
          description: Temperature of the emergent stem, °F
        jacket_rise_k:
          type: number
          nullable: true
          description: Rise of the static jacket, K
        jacket_rise_f:
          type: number
          nullable: true
          description: Rise of the static jacket, °F
        fuse_j:
          type: number
          nullable: true
          description: Heat of the fuse, J
        fuse_cal:
          type: number
          nullable: true
          description: Heat of the fuse, cal
        cotton_g:
          type: number
          nullable: true
          description: Mass of the cotton fuse, g
        ignition_j:
          type: number
          nullable: true
          description: Ignition energy, J
        ignition_cal:
          type: number
          nullable: true
          description: Ignition energy, cal
        wire_material:
          enum:
          - nickel-chromium
          - chromel-c
          - iron
          - platinum
          - palladium
          - other
          - null
          type: string
          nullable: true
          description: |-
            Wire

            * `nickel-chromium` - nickel-chromium
            * `chromel-c` - chromel-c
            * `iron` - iron
            * `platinum` - platinum
            * `palladium` - palladium
            * `other` - other
        wire_start_cm:
          type: number
          nullable: true
          description: Length of wire fitted, cm
        wire_left_cm:
          type: number
          nullable: true
          description: Length of wire left, cm
        wire_start_g:
          type: number
          nullable: true
          description: Mass of wire fitted, g
        wire_left_g:
          type: number
          nullable: true
          description: Mass of wire left, g
        wire_j_cm:
          type: number
          nullable: true
          description: Heat of the wire by length, J/cm
        wire_cal_cm:
          type: number
          nullable: true
          description: Heat of the wire by length, cal/cm
        wire_j_g:
          type: number
          nullable: true
          description: Heat of the wire by mass, J/g
        wire_mj_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, MJ/kg
        wire_cal_g:
          type: number
          nullable: true
          description: Heat of the wire by mass, cal/g
        wire_btu_lb:
          type: number
          nullable: true
          description: Heat of the wire by mass, Btu/lb
        wire_kwh_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, kWh/kg
        wire_kcal_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, kcal/kg
        nitric_j:
          type: number
          nullable: true
          description: Heat of nitric acid, J
        nitric_cal:
          type: number
          nullable: true
          description: Heat of nitric acid, cal
        nitric_j_g:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, J/g
        nitric_mj_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, MJ/kg
        nitric_cal_g:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, cal/g
        nitric_btu_lb:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, Btu/lb
        nitric_kwh_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, kWh/kg
        nitric_kcal_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, kcal/kg
        nitrate_mg:
          type: number
          nullable: true
          description: Nitrate, mg
        sulfate_mg:
          type: number
          nullable: true
          description: Sulfate, mg
        baoh2_ml:
          type: number
          nullable: true
          description: Barium hydroxide, ml
        hcl_ml:
          type: number
          nullable: true
          description: Hydrochloric acid, ml
        naoh_ml:
          type: number
          nullable: true
          description: Sodium hydroxide, ml
        carbonate_ml:
          type: number
          nullable: true
          description: Sodium carbonate, ml
        titrant_normality:
          type: number
          nullable: true
          description: Normality of the titrant
        aid_mass_g:
          type: number
          nullable: true
          description: Mass of the combustion aid, g
        aid_j_g:
          type: number
          nullable: true
          description: Gross value of the combustion aid, J/g
        aid_mj_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, MJ/kg
        aid_cal_g:
          type: number
          nullable: true
          description: Gross value of the combustion aid, cal/g
        aid_btu_lb:
          type: number
          nullable: true
          description: Gross value of the combustion aid, Btu/lb
        aid_kwh_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, kWh/kg
        aid_kcal_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, kcal/kg
        crucible_mass_g:
          type: number
          nullable: true
          description: Mass of the crucible, g
        crucible_material:
          enum:
          - platinum
          - quartz
          - steel
          - null
          type: string
          nullable: true
          description: |-
            Crucible

            * `platinum` - platinum
            * `quartz` - quartz
            * `steel` - steel
        oxygen_mpa:
          type: number
          nullable: true
          description: Oxygen pressure, MPa
        oxygen_atm:
          type: number
          nullable: true
          description: Oxygen pressure, atm
        bomb_water_ml:
          type: number
          nullable: true
          description: Water in the bomb, ml
      required:
      - analyst
      - analyst_name
      - corrected_rise_k
      - created_at
      - discarded
      - evidence
      - heat_capacity_j_k
      - id
      - mass_g
      - number
      - print_lines
      - revision
      - trace_id
      - updated_at
    CalibrationRunRequest:
      type: object
      properties:
        calorimeter:
          type: integer
          description: The bomb's own, when absent.
        bomb:
          type: integer
          description: The series' own, when absent. A conditioning run needs it.
        fired_at:
          type: string
          format: date-time
          nullable: true
          description: Now, when absent. Null while the run is only weighed.
        trace:
          allOf:
          - $ref: '#/components/schemas/TraceInputRequest'
          writeOnly: true
          nullable: true
        aids:
          type: array
          items:
            $ref: '#/components/schemas/AidRequest'
          maxItems: 20
        balance:
          type: integer
          nullable: true
        remarks:
          type: string
          maxLength: 1000
        reason:
          type: string
          writeOnly: true
          minLength: 1
          description: Needed to correct an observation.
          maxLength: 1000
        calibration:
          type: integer
          nullable: true
          description: None for a conditioning run.
        mass_g:
          oneOf:
          - type: number
          - type: string
          description: Mass, g
        rise_k:
          type: number
          nullable: true
          description: Corrected rise θ, K
        rise_f:
          type: number
          nullable: true
          description: Corrected rise θ, °F
        instrument_gross_j_g:
          type: number
          nullable: true
          description: Instrument's result, J/g
        instrument_gross_mj_kg:
          type: number
          nullable: true
          description: Instrument's result, MJ/kg
        instrument_gross_cal_g:
          type: number
          nullable: true
          description: Instrument's result, cal/g
        instrument_gross_btu_lb:
          type: number
          nullable: true
          description: Instrument's result, Btu/lb
        instrument_gross_kwh_kg:
          type: number
          nullable: true
          description: Instrument's result, kWh/kg
        instrument_gross_kcal_kg:
          type: number
          nullable: true
          description: Instrument's result, kcal/kg
        initial_c:
          type: number
          nullable: true
          description: Initial temperature, °C
        initial_f:
          type: number
          nullable: true
          description: Initial temperature, °F
        final_c:
          type: number
          nullable: true
          description: Final temperature, °C
        final_f:
          type: number
          nullable: true
          description: Final temperature, °F
        fired_min:
          type: number
          nullable: true
          description: Fired at minute, min
        main_end_min:
          type: number
          nullable: true
          description: Main period ends at minute, min
        main_period_min:
          type: number
          nullable: true
          description: Length of the main period, min
        reference_c:
          type: number
          nullable: true
          description: Reference temperature, °C
        reference_f:
          type: number
          nullable: true
          description: Reference temperature, °F
        stem_c:
          type: number
          nullable: true
          description: Temperature of the emergent stem, °C
        stem_f:
          type: number
          nullable: true
          description: Temperature of the emergent stem, °F
        jacket_rise_k:
          type: number
          nullable: true
          description: Rise of the static jacket, K
        jacket_rise_f:
          type: number
          nullable: true
          description: Rise of the static jacket, °F
        fuse_j:
          type: number
          nullable: true
          description: Heat of the fuse, J
        fuse_cal:
          type: number
          nullable: true
          description: Heat of the fuse, cal
        cotton_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of the cotton fuse, g
        ignition_j:
          type: number
          nullable: true
          description: Ignition energy, J
        ignition_cal:
          type: number
          nullable: true
          description: Ignition energy, cal
        wire_material:
          enum:
          - nickel-chromium
          - chromel-c
          - iron
          - platinum
          - palladium
          - other
          - null
          type: string
          nullable: true
          description: |-
            Wire

            * `nickel-chromium` - nickel-chromium
            * `chromel-c` - chromel-c
            * `iron` - iron
            * `platinum` - platinum
            * `palladium` - palladium
            * `other` - other
        wire_start_cm:
          type: number
          nullable: true
          description: Length of wire fitted, cm
        wire_left_cm:
          type: number
          nullable: true
          description: Length of wire left, cm
        wire_start_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of wire fitted, g
        wire_left_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of wire left, g
        wire_j_cm:
          type: number
          nullable: true
          description: Heat of the wire by length, J/cm
        wire_cal_cm:
          type: number
          nullable: true
          description: Heat of the wire by length, cal/cm
        wire_j_g:
          type: number
          nullable: true
          description: Heat of the wire by mass, J/g
        wire_mj_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, MJ/kg
        wire_cal_g:
          type: number
          nullable: true
          description: Heat of the wire by mass, cal/g
        wire_btu_lb:
          type: number
          nullable: true
          description: Heat of the wire by mass, Btu/lb
        wire_kwh_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, kWh/kg
        wire_kcal_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, kcal/kg
        nitric_j:
          type: number
          nullable: true
          description: Heat of nitric acid, J
        nitric_cal:
          type: number
          nullable: true
          description: Heat of nitric acid, cal
        nitric_j_g:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, J/g
        nitric_mj_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, MJ/kg
        nitric_cal_g:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, cal/g
        nitric_btu_lb:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, Btu/lb
        nitric_kwh_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, kWh/kg
        nitric_kcal_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, kcal/kg
        nitrate_mg:
          type: number
          nullable: true
          description: Nitrate, mg
        sulfate_mg:
          type: number
          nullable: true
          description: Sulfate, mg
        baoh2_ml:
          type: number
          nullable: true
          description: Barium hydroxide, ml
        hcl_ml:
          type: number
          nullable: true
          description: Hydrochloric acid, ml
        naoh_ml:
          type: number
          nullable: true
          description: Sodium hydroxide, ml
        carbonate_ml:
          type: number
          nullable: true
          description: Sodium carbonate, ml
        titrant_normality:
          type: number
          nullable: true
          description: Normality of the titrant
        aid_mass_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of the combustion aid, g
        aid_j_g:
          type: number
          nullable: true
          description: Gross value of the combustion aid, J/g
        aid_mj_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, MJ/kg
        aid_cal_g:
          type: number
          nullable: true
          description: Gross value of the combustion aid, cal/g
        aid_btu_lb:
          type: number
          nullable: true
          description: Gross value of the combustion aid, Btu/lb
        aid_kwh_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, kWh/kg
        aid_kcal_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, kcal/kg
        crucible_mass_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of the crucible, g
        crucible_material:
          enum:
          - platinum
          - quartz
          - steel
          - null
          type: string
          nullable: true
          description: |-
            Crucible

            * `platinum` - platinum
            * `quartz` - quartz
            * `steel` - steel
        oxygen_mpa:
          type: number
          nullable: true
          description: Oxygen pressure, MPa
        oxygen_atm:
          type: number
          nullable: true
          description: Oxygen pressure, atm
        bomb_water_ml:
          type: number
          nullable: true
          description: Water in the bomb, ml
      required:
      - mass_g
    CalibrationSheet:
      type: object
      properties:
        steps:
          type: array
          items:
            type: object
            additionalProperties: {}
          description: As `calculate/` gives them.
      required:
      - steps
    CalibrationSummary:
      type: object
      description: Send `heat_capacity_j_k` and `valid_from` only for a calibration
        that has no runs here.
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        calorimeter:
          type: integer
          description: The bomb's own, when absent.
        bomb:
          type: integer
        reference_material:
          type: integer
          nullable: true
          title: Benzoic acid lot
          description: The lot of benzoic acid. A series with runs needs it.
        method:
          type: string
          description: '`iso-1928`, when absent.'
          maxLength: 40
        fit:
          enum:
          - constant
          - linear
          type: string
          description: |-
            * `constant` - Constant heat capacity
            * `linear` - Heat capacity as a line in the temperature rise
        adjust_benzoic_acid:
          type: boolean
          title: Adjust the certified value to the bomb's conditions
          description: Needs the bomb's volume, the oxygen pressure and the water
            in the bomb.
        valid_from:
          type: string
          format: date
          nullable: true
        due_on:
          type: string
          format: date
          nullable: true
        shift_cause:
          type: string
          title: Cause of the shift
          maxLength: 1000
        remarks:
          type: string
          maxLength: 1000
        rise_min_k:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: The lowest valid θ. In K.
        rise_max_k:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: The highest valid θ. In K.
        is_existing:
          type: boolean
          readOnly: true
          description: It was entered as figures.
        status:
          enum:
          - open
          - accepted
          - failed
          - withdrawn
          type: string
          description: |-
            * `open` - Open
            * `accepted` - Accepted
            * `failed` - Failed
            * `withdrawn` - Withdrawn
          readOnly: true
        accepted_for:
          type: array
          items:
            type: string
            maxLength: 40
          readOnly: true
        accepted_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
          title: Accepted
        closed_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
          title: Failed or withdrawn
        closed_because:
          type: string
          readOnly: true
          title: Failed or withdrawn because
        last_run_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
          title: Last run
        previous:
          type: integer
          readOnly: true
          nullable: true
          title: Previous calibration
        software_version:
          type: string
          readOnly: true
        heat_capacity_j_k:
          type: number
          nullable: true
          description: Effective heat capacity ε, J/K
        heat_capacity_cal_k:
          type: number
          nullable: true
          description: Effective heat capacity ε, cal/K
        heat_capacity_j_f:
          type: number
          nullable: true
          description: Effective heat capacity ε, J/°F
        heat_capacity_cal_f:
          type: number
          nullable: true
          description: Effective heat capacity ε, cal/°F
        sd_j_k:
          type: number
          nullable: true
          description: Standard deviation s, J/K
        sd_cal_k:
          type: number
          nullable: true
          description: Standard deviation s, cal/K
        sd_j_f:
          type: number
          nullable: true
          description: Standard deviation s, J/°F
        sd_cal_f:
          type: number
          nullable: true
          description: Standard deviation s, cal/°F
        run_count:
          type: number
          nullable: true
          description: Number of runs
        mean_rise_k:
          type: number
          nullable: true
          description: Mean rise θ, K
        mean_rise_f:
          type: number
          nullable: true
          description: Mean rise θ, °F
        intercept_j_k:
          type: number
          nullable: true
          description: Intercept a, J/K
        intercept_cal_k:
          type: number
          nullable: true
          description: Intercept a, cal/K
        intercept_j_f:
          type: number
          nullable: true
          description: Intercept a, J/°F
        intercept_cal_f:
          type: number
          nullable: true
          description: Intercept a, cal/°F
        slope_j_k2:
          type: number
          nullable: true
          description: Slope b, J/K²
        slope_cal_k2:
          type: number
          nullable: true
          description: Slope b, cal/K²
        slope_j_f2:
          type: number
          nullable: true
          description: Slope b, J/°F²
        slope_cal_f2:
          type: number
          nullable: true
          description: Slope b, cal/°F²
        main_period_min:
          type: number
          nullable: true
          description: Length of the main period, min
        reference_c:
          type: number
          nullable: true
          description: Reference temperature, °C
        reference_f:
          type: number
          nullable: true
          description: Reference temperature, °F
        oxygen_mpa:
          type: number
          nullable: true
          description: Oxygen pressure, MPa
        oxygen_atm:
          type: number
          nullable: true
          description: Oxygen pressure, atm
        bomb_water_ml:
          type: number
          nullable: true
          description: Water in the bomb, ml
      required:
      - accepted_at
      - accepted_for
      - bomb
      - closed_at
      - closed_because
      - created_at
      - id
      - is_existing
      - last_run_at
      - previous
      - revision
      - rise_max_k
      - rise_min_k
      - software_version
      - status
      - updated_at
    Calorimeter:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        thermometer_certificate:
          type: array
          items:
            type: array
            items:
              type: number
            minItems: 2
            maxItems: 2
          description: Pairs of a reading and its correction, in the thermometer's
            graduation.
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        revision:
          type: integer
          readOnly: true
        name:
          type: string
          maxLength: 100
        make:
          type: string
          title: Make and model
          maxLength: 100
        serial_number:
          type: string
          maxLength: 100
        in_use:
          type: boolean
        jacket:
          enum:
          - isoperibol
          - adiabatic
          - static
          type: string
          description: |-
            * `isoperibol` - Isoperibol
            * `adiabatic` - Adiabatic
            * `static` - Static jacket
        rise_entry:
          enum:
          - rise
          - temperatures
          - trace
          - instrument
          type: string
          description: |-
            * `rise` - θ from the instrument
            * `temperatures` - Two temperatures
            * `trace` - A trace
            * `instrument` - Only its own gross value
          title: Usually gives
        rise_method:
          enum:
          - regnault-pfaundler
          - dickinson
          - adiabatic
          - adiabatic-drift
          type: string
          description: |-
            * `regnault-pfaundler` - Regnault-Pfaundler
            * `dickinson` - Dickinson
            * `adiabatic` - Adiabatic
            * `adiabatic-drift` - Adiabatic, corrected for drift
          title: Rise correction for a trace
        temperatures:
          enum:
          - absolute
          - relative
          - arbitrary
          - ''
          type: string
          title: Kind of temperatures
          description: |-
            When empty, readings below 10 °C are taken as relative.

            * `absolute` - Actual temperatures
            * `relative` - Temperatures from an arbitrary zero
            * `arbitrary` - An arbitrary linear unit, such as ohms
        mass_basis:
          enum:
          - water
          - total
          type: string
          description: |-
            * `water` - Constant mass of water
            * `total` - Constant total mass
          title: Kept constant
        recalibration_days:
          type: integer
          maximum: 184
          minimum: 1
          nullable: true
          title: Days between calibrations
          description: Only if shorter than the method's interval. Applies from the
            next calibration.
        check_interval_days:
          type: integer
          maximum: 366
          minimum: 1
          nullable: true
          title: Days between checks
          description: A calendar month when empty.
        gauge_check_months:
          type: integer
          maximum: 120
          minimum: 1
          title: Months between checks of the oxygen gauge
        in_service_on:
          type: string
          format: date
          nullable: true
          title: In service since
          description: Intervals count from this day until the log has an entry. When
            empty, from today.
        fuse_multiplier:
          type: number
          nullable: true
          minimum: 0
          maximum: 100000
        acid_multiplier:
          type: number
          nullable: true
          minimum: 0
          maximum: 1000
        acid_is_total:
          type: boolean
          title: The acid entry is a titration of all the acid
        spike_j_g:
          type: number
          nullable: true
          title: Gross value of the spike, J/g
          description: In J/g.
          minimum: 1
          maximum: 150000
        calorie:
          enum:
          - '4.184'
          - '4.1868'
          type: string
          description: |-
            * `4.184` - 4.184 J, as in Parr's manuals
            * `4.1868` - 4.1868 J, as in the standards
          title: The instrument's calorie
        kelvin_per_unit:
          type: number
          nullable: true
          description: Kelvin per temperature unit
        drift_k_min:
          type: number
          nullable: true
          description: Fixed drift, K/min
        drift_f_min:
          type: number
          nullable: true
          description: Fixed drift, °F/min
        oxygen_mpa:
          type: number
          nullable: true
          description: Oxygen pressure, MPa
        oxygen_atm:
          type: number
          nullable: true
          description: Oxygen pressure, atm
        bomb_water_ml:
          type: number
          nullable: true
          description: Water in the bomb, ml
        graduation:
          enum:
          - celsius
          - fahrenheit
          - null
          type: string
          nullable: true
          description: |-
            Graduation

            * `celsius` - celsius
            * `fahrenheit` - fahrenheit
        setting_factor:
          type: number
          nullable: true
          description: Setting factor
        setting_c:
          type: number
          nullable: true
          description: Temperature at the scale's zero, °C
        setting_f:
          type: number
          nullable: true
          description: Temperature at the scale's zero, °F
        immersion:
          enum:
          - total
          - partial
          - null
          type: string
          nullable: true
          description: |-
            Immersion

            * `total` - total
            * `partial` - partial
        immersed_to_c:
          type: number
          nullable: true
          description: Scale reading at the water line, °C
        immersed_to_f:
          type: number
          nullable: true
          description: Scale reading at the water line, °F
        calibrated_stem_c:
          type: number
          nullable: true
          description: Stem temperature when calibrated, °C
        calibrated_stem_f:
          type: number
          nullable: true
          description: Stem temperature when calibrated, °F
        instrument_corrects_ignition:
          type: boolean
          nullable: true
          description: Fuse, wire and ignition
        instrument_corrects_nitric:
          type: boolean
          nullable: true
          description: Nitric acid
        instrument_corrects_sulfur:
          type: boolean
          nullable: true
          description: Sulfur
        instrument_corrects_aid:
          type: boolean
          nullable: true
          description: Combustion aid
      required:
      - created_at
      - id
      - name
      - revision
      - updated_at
    CalorimeterDues:
      type: object
      properties:
        dues:
          type: array
          items:
            $ref: '#/components/schemas/Inspection'
      required:
      - dues
    CalorimeterRequest:
      type: object
      properties:
        thermometer_certificate:
          type: array
          items:
            type: array
            items:
              type: number
            minItems: 2
            maxItems: 2
          description: Pairs of a reading and its correction, in the thermometer's
            graduation.
        name:
          type: string
          minLength: 1
          maxLength: 100
        make:
          type: string
          title: Make and model
          maxLength: 100
        serial_number:
          type: string
          maxLength: 100
        in_use:
          type: boolean
        jacket:
          enum:
          - isoperibol
          - adiabatic
          - static
          type: string
          description: |-
            * `isoperibol` - Isoperibol
            * `adiabatic` - Adiabatic
            * `static` - Static jacket
        rise_entry:
          enum:
          - rise
          - temperatures
          - trace
          - instrument
          type: string
          description: |-
            * `rise` - θ from the instrument
            * `temperatures` - Two temperatures
            * `trace` - A trace
            * `instrument` - Only its own gross value
          title: Usually gives
        rise_method:
          enum:
          - regnault-pfaundler
          - dickinson
          - adiabatic
          - adiabatic-drift
          type: string
          description: |-
            * `regnault-pfaundler` - Regnault-Pfaundler
            * `dickinson` - Dickinson
            * `adiabatic` - Adiabatic
            * `adiabatic-drift` - Adiabatic, corrected for drift
          title: Rise correction for a trace
        temperatures:
          enum:
          - absolute
          - relative
          - arbitrary
          - ''
          type: string
          title: Kind of temperatures
          description: |-
            When empty, readings below 10 °C are taken as relative.

            * `absolute` - Actual temperatures
            * `relative` - Temperatures from an arbitrary zero
            * `arbitrary` - An arbitrary linear unit, such as ohms
        mass_basis:
          enum:
          - water
          - total
          type: string
          description: |-
            * `water` - Constant mass of water
            * `total` - Constant total mass
          title: Kept constant
        recalibration_days:
          type: integer
          maximum: 184
          minimum: 1
          nullable: true
          title: Days between calibrations
          description: Only if shorter than the method's interval. Applies from the
            next calibration.
        check_interval_days:
          type: integer
          maximum: 366
          minimum: 1
          nullable: true
          title: Days between checks
          description: A calendar month when empty.
        gauge_check_months:
          type: integer
          maximum: 120
          minimum: 1
          title: Months between checks of the oxygen gauge
        in_service_on:
          type: string
          format: date
          nullable: true
          title: In service since
          description: Intervals count from this day until the log has an entry. When
            empty, from today.
        fuse_multiplier:
          type: number
          nullable: true
          minimum: 0
          maximum: 100000
        acid_multiplier:
          type: number
          nullable: true
          minimum: 0
          maximum: 1000
        acid_is_total:
          type: boolean
          title: The acid entry is a titration of all the acid
        spike_j_g:
          type: number
          nullable: true
          title: Gross value of the spike, J/g
          description: In J/g.
          minimum: 1
          maximum: 150000
        calorie:
          enum:
          - '4.184'
          - '4.1868'
          type: string
          description: |-
            * `4.184` - 4.184 J, as in Parr's manuals
            * `4.1868` - 4.1868 J, as in the standards
          title: The instrument's calorie
        kelvin_per_unit:
          type: number
          nullable: true
          description: Kelvin per temperature unit
        drift_k_min:
          type: number
          nullable: true
          description: Fixed drift, K/min
        drift_f_min:
          type: number
          nullable: true
          description: Fixed drift, °F/min
        oxygen_mpa:
          type: number
          nullable: true
          description: Oxygen pressure, MPa
        oxygen_atm:
          type: number
          nullable: true
          description: Oxygen pressure, atm
        bomb_water_ml:
          type: number
          nullable: true
          description: Water in the bomb, ml
        graduation:
          enum:
          - celsius
          - fahrenheit
          - null
          type: string
          nullable: true
          description: |-
            Graduation

            * `celsius` - celsius
            * `fahrenheit` - fahrenheit
        setting_factor:
          type: number
          nullable: true
          description: Setting factor
        setting_c:
          type: number
          nullable: true
          description: Temperature at the scale's zero, °C
        setting_f:
          type: number
          nullable: true
          description: Temperature at the scale's zero, °F
        immersion:
          enum:
          - total
          - partial
          - null
          type: string
          nullable: true
          description: |-
            Immersion

            * `total` - total
            * `partial` - partial
        immersed_to_c:
          type: number
          nullable: true
          description: Scale reading at the water line, °C
        immersed_to_f:
          type: number
          nullable: true
          description: Scale reading at the water line, °F
        calibrated_stem_c:
          type: number
          nullable: true
          description: Stem temperature when calibrated, °C
        calibrated_stem_f:
          type: number
          nullable: true
          description: Stem temperature when calibrated, °F
        instrument_corrects_ignition:
          type: boolean
          nullable: true
          description: Fuse, wire and ignition
        instrument_corrects_nitric:
          type: boolean
          nullable: true
          description: Nitric acid
        instrument_corrects_sulfur:
          type: boolean
          nullable: true
          description: Sulfur
        instrument_corrects_aid:
          type: boolean
          nullable: true
          description: Combustion aid
      required:
      - name
    Case:
      type: object
      properties:
        method:
          oneOf:
          - type: string
          - $ref: '#/components/schemas/CaseDerivedMethod'
        calorimeter:
          $ref: '#/components/schemas/CaseCalorimeter'
        calibration:
          $ref: '#/components/schemas/CaseSeriesOrCalibration'
        runs:
          type: array
          items:
            $ref: '#/components/schemas/CaseFuelRun'
        sample:
          $ref: '#/components/schemas/CaseSample'
        uncertainty:
          $ref: '#/components/schemas/CaseInputUncertainties'
        advice:
          $ref: '#/components/schemas/CaseAdviceRequest'
      required:
      - method
    CaseAdviceRequest:
      type: object
      properties:
        expected_j_g:
          type: number
          description: In J/g.
        expected_mj_kg:
          type: number
          description: In MJ/kg.
        expected_cal_g:
          type: number
          description: In cal/g.
        expected_btu_lb:
          type: number
          description: In Btu/lb.
        expected_kwh_kg:
          type: number
          description: In kWh/kg.
        expected_kcal_kg:
          type: number
          description: In kcal/kg.
        side_heat_j:
          type: number
          description: In J.
        side_heat_cal:
          type: number
          description: In cal.
        aid_j_g:
          type: number
          description: In J/g.
        aid_mj_kg:
          type: number
          description: In MJ/kg.
        aid_cal_g:
          type: number
          description: In cal/g.
        aid_btu_lb:
          type: number
          description: In Btu/lb.
        aid_kwh_kg:
          type: number
          description: In kWh/kg.
        aid_kcal_kg:
          type: number
          description: In kcal/kg.
        max_mass_g:
          type: number
          description: In g.
    CaseAid:
      type: object
      properties:
        label:
          type: string
        mass_g:
          type: number
          description: In g.
        gross_j_g:
          type: number
          description: In J/g.
        gross_mj_kg:
          type: number
          description: In MJ/kg.
        gross_cal_g:
          type: number
          description: In cal/g.
        gross_btu_lb:
          type: number
          description: In Btu/lb.
        gross_kwh_kg:
          type: number
          description: In kWh/kg.
        gross_kcal_kg:
          type: number
          description: In kcal/kg.
    CaseCalibration:
      type: object
      properties:
        id:
          oneOf:
          - type: string
          - type: integer
        heat_capacity_j_k:
          type: number
          description: In J/K.
        heat_capacity_cal_k:
          type: number
          description: In cal/K.
        heat_capacity_j_f:
          type: number
          description: In J/°F.
        heat_capacity_cal_f:
          type: number
          description: In cal/°F.
        intercept_j_k:
          type: number
          description: In J/K.
        intercept_cal_k:
          type: number
          description: In cal/K.
        intercept_j_f:
          type: number
          description: In J/°F.
        intercept_cal_f:
          type: number
          description: In cal/°F.
        slope_j_k2:
          type: number
          description: In J/K².
        slope_cal_k2:
          type: number
          description: In cal/K².
        slope_j_f2:
          type: number
          description: In J/°F².
        slope_cal_f2:
          type: number
          description: In cal/°F².
        sd_j_k:
          type: number
          description: In J/K.
        sd_cal_k:
          type: number
          description: In cal/K.
        sd_j_f:
          type: number
          description: In J/°F.
        sd_cal_f:
          type: number
          description: In cal/°F.
        run_count:
          type: integer
        mean_rise_k:
          type: number
          description: In K.
        mean_rise_f:
          type: number
          description: In °F.
        rise_spread_k2:
          type: number
          description: See docs/cases.md.
        rise_min_k:
          type: number
          description: In K.
        rise_min_f:
          type: number
          description: In °F.
        rise_max_k:
          type: number
          description: In K.
        rise_max_f:
          type: number
          description: In °F.
        benzoic_acid_j_g:
          type: number
          description: In J/g.
        benzoic_acid_mj_kg:
          type: number
          description: In MJ/kg.
        benzoic_acid_cal_g:
          type: number
          description: In cal/g.
        benzoic_acid_btu_lb:
          type: number
          description: In Btu/lb.
        benzoic_acid_kwh_kg:
          type: number
          description: In kWh/kg.
        benzoic_acid_kcal_kg:
          type: number
          description: In kcal/kg.
        benzoic_acid_uncertainty_j_g:
          type: number
          description: In J/g.
        benzoic_acid_uncertainty_mj_kg:
          type: number
          description: In MJ/kg.
        benzoic_acid_uncertainty_cal_g:
          type: number
          description: In cal/g.
        benzoic_acid_uncertainty_btu_lb:
          type: number
          description: In Btu/lb.
        benzoic_acid_uncertainty_kwh_kg:
          type: number
          description: In kWh/kg.
        benzoic_acid_uncertainty_kcal_kg:
          type: number
          description: In kcal/kg.
        main_period_min:
          type: number
          description: In min.
        cooling_constant_per_min:
          type: number
          description: In 1/min.
        cooling_constant_sd_per_min:
          type: number
          description: In 1/min.
        reference_c:
          type: number
          description: In °C.
        reference_f:
          type: number
          description: In °F.
        oxygen_mpa:
          type: number
          description: In MPa.
        oxygen_atm:
          type: number
          description: In atm.
        bomb_water_ml:
          type: number
          description: In ml.
        crucible_mass_g:
          type: number
          description: In g.
        crucible_material:
          type: string
          enum:
          - platinum
          - quartz
          - steel
        tested_rise_min_k:
          type: number
          description: In K.
        tested_rise_min_f:
          type: number
          description: In °F.
        tested_rise_max_k:
          type: number
          description: In K.
        tested_rise_max_f:
          type: number
          description: In °F.
        mixed_crucibles:
          type: boolean
        due_on:
          type: string
          format: date
    CaseCalorimeter:
      type: object
      properties:
        rise_method:
          type: string
          enum:
          - regnault-pfaundler
          - dickinson
          - adiabatic
          - adiabatic-drift
        mass_basis:
          type: string
          enum:
          - water
          - total
        jacket:
          type: string
          enum:
          - isoperibol
          - adiabatic
          - static
        temperatures:
          type: string
          enum:
          - absolute
          - relative
          - arbitrary
        drift_k_min:
          type: number
          description: In K/min.
        drift_f_min:
          type: number
          description: In °F/min.
        bomb_volume_ml:
          type: number
          description: In ml.
        thermometer:
          $ref: '#/components/schemas/CaseThermometer'
        kelvin_per_unit:
          type: number
          description: See docs/cases.md.
        instrument_corrects_ignition:
          type: boolean
        instrument_corrects_nitric:
          type: boolean
        instrument_corrects_sulfur:
          type: boolean
        instrument_corrects_aid:
          type: boolean
        check_count:
          type: integer
        check_rms_j_g:
          type: number
          description: In J/g.
        check_rms_mj_kg:
          type: number
          description: In MJ/kg.
        check_rms_cal_g:
          type: number
          description: In cal/g.
        check_rms_btu_lb:
          type: number
          description: In Btu/lb.
        check_rms_kwh_kg:
          type: number
          description: In kWh/kg.
        check_rms_kcal_kg:
          type: number
          description: In kcal/kg.
    CaseConstants:
      type: object
      properties:
        cotton_j_g:
          type: number
          description: Heat of cotton
        cotton_mj_kg:
          type: number
          description: Heat of cotton
        cotton_cal_g:
          type: number
          description: Heat of cotton
        cotton_btu_lb:
          type: number
          description: Heat of cotton
        cotton_kwh_kg:
          type: number
          description: Heat of cotton
        cotton_kcal_kg:
          type: number
          description: Heat of cotton
        nitrate_j_mg:
          type: number
          description: Nitric acid, for each mg of nitrate
        sulfate_j_mg:
          type: number
          description: Sulfuric acid, for each mg of sulfate
        nitric_j_ml:
          type: number
          description: Nitric acid, for each ml of 0.1 N titrant
        sulfuric_j_ml:
          type: number
          description: Sulfuric acid, for each ml of 0.1 N titrant
        carbonate_j_ml:
          type: number
          description: Nitric acid, for each ml of 0.34 N sodium carbonate
        sulfur_j_g:
          type: number
          description: Sulfuric acid, for each per cent of sulfur
        sulfur_mj_kg:
          type: number
          description: Sulfuric acid, for each per cent of sulfur
        sulfur_cal_g:
          type: number
          description: Sulfuric acid, for each per cent of sulfur
        sulfur_btu_lb:
          type: number
          description: Sulfuric acid, for each per cent of sulfur
        sulfur_kwh_kg:
          type: number
          description: Sulfuric acid, for each per cent of sulfur
        sulfur_kcal_kg:
          type: number
          description: Sulfuric acid, for each per cent of sulfur
        sulfur_after_naoh_j_g:
          type: number
          description: Sulfuric acid after a sodium hydroxide titration, for each
            per cent of sulfur
        sulfur_after_naoh_mj_kg:
          type: number
          description: Sulfuric acid after a sodium hydroxide titration, for each
            per cent of sulfur
        sulfur_after_naoh_cal_g:
          type: number
          description: Sulfuric acid after a sodium hydroxide titration, for each
            per cent of sulfur
        sulfur_after_naoh_btu_lb:
          type: number
          description: Sulfuric acid after a sodium hydroxide titration, for each
            per cent of sulfur
        sulfur_after_naoh_kwh_kg:
          type: number
          description: Sulfuric acid after a sodium hydroxide titration, for each
            per cent of sulfur
        sulfur_after_naoh_kcal_kg:
          type: number
          description: Sulfuric acid after a sodium hydroxide titration, for each
            per cent of sulfur
        sulfur_after_carbonate_j_g:
          type: number
          description: Sulfuric acid after a sodium carbonate titration, for each
            per cent of sulfur
        sulfur_after_carbonate_mj_kg:
          type: number
          description: Sulfuric acid after a sodium carbonate titration, for each
            per cent of sulfur
        sulfur_after_carbonate_cal_g:
          type: number
          description: Sulfuric acid after a sodium carbonate titration, for each
            per cent of sulfur
        sulfur_after_carbonate_btu_lb:
          type: number
          description: Sulfuric acid after a sodium carbonate titration, for each
            per cent of sulfur
        sulfur_after_carbonate_kwh_kg:
          type: number
          description: Sulfuric acid after a sodium carbonate titration, for each
            per cent of sulfur
        sulfur_after_carbonate_kcal_kg:
          type: number
          description: Sulfuric acid after a sodium carbonate titration, for each
            per cent of sulfur
        expansion_hydrogen_j_g:
          type: number
          description: Work of expansion, for each per cent of hydrogen
        expansion_hydrogen_mj_kg:
          type: number
          description: Work of expansion, for each per cent of hydrogen
        expansion_hydrogen_cal_g:
          type: number
          description: Work of expansion, for each per cent of hydrogen
        expansion_hydrogen_btu_lb:
          type: number
          description: Work of expansion, for each per cent of hydrogen
        expansion_hydrogen_kwh_kg:
          type: number
          description: Work of expansion, for each per cent of hydrogen
        expansion_hydrogen_kcal_kg:
          type: number
          description: Work of expansion, for each per cent of hydrogen
        expansion_oxygen_nitrogen_j_g:
          type: number
          description: Work of expansion, for each per cent of oxygen and nitrogen
        expansion_oxygen_nitrogen_mj_kg:
          type: number
          description: Work of expansion, for each per cent of oxygen and nitrogen
        expansion_oxygen_nitrogen_cal_g:
          type: number
          description: Work of expansion, for each per cent of oxygen and nitrogen
        expansion_oxygen_nitrogen_btu_lb:
          type: number
          description: Work of expansion, for each per cent of oxygen and nitrogen
        expansion_oxygen_nitrogen_kwh_kg:
          type: number
          description: Work of expansion, for each per cent of oxygen and nitrogen
        expansion_oxygen_nitrogen_kcal_kg:
          type: number
          description: Work of expansion, for each per cent of oxygen and nitrogen
        hydrogen_v_j_g:
          type: number
          description: Vaporisation at constant volume, for each per cent of hydrogen
        hydrogen_v_mj_kg:
          type: number
          description: Vaporisation at constant volume, for each per cent of hydrogen
        hydrogen_v_cal_g:
          type: number
          description: Vaporisation at constant volume, for each per cent of hydrogen
        hydrogen_v_btu_lb:
          type: number
          description: Vaporisation at constant volume, for each per cent of hydrogen
        hydrogen_v_kwh_kg:
          type: number
          description: Vaporisation at constant volume, for each per cent of hydrogen
        hydrogen_v_kcal_kg:
          type: number
          description: Vaporisation at constant volume, for each per cent of hydrogen
        moisture_v_j_g:
          type: number
          description: Vaporisation at constant volume, for each per cent of water
        moisture_v_mj_kg:
          type: number
          description: Vaporisation at constant volume, for each per cent of water
        moisture_v_cal_g:
          type: number
          description: Vaporisation at constant volume, for each per cent of water
        moisture_v_btu_lb:
          type: number
          description: Vaporisation at constant volume, for each per cent of water
        moisture_v_kwh_kg:
          type: number
          description: Vaporisation at constant volume, for each per cent of water
        moisture_v_kcal_kg:
          type: number
          description: Vaporisation at constant volume, for each per cent of water
        hydrogen_p_j_g:
          type: number
          description: Vaporisation at constant pressure, for each per cent of hydrogen
        hydrogen_p_mj_kg:
          type: number
          description: Vaporisation at constant pressure, for each per cent of hydrogen
        hydrogen_p_cal_g:
          type: number
          description: Vaporisation at constant pressure, for each per cent of hydrogen
        hydrogen_p_btu_lb:
          type: number
          description: Vaporisation at constant pressure, for each per cent of hydrogen
        hydrogen_p_kwh_kg:
          type: number
          description: Vaporisation at constant pressure, for each per cent of hydrogen
        hydrogen_p_kcal_kg:
          type: number
          description: Vaporisation at constant pressure, for each per cent of hydrogen
        moisture_p_j_g:
          type: number
          description: Vaporisation at constant pressure, for each per cent of water
        moisture_p_mj_kg:
          type: number
          description: Vaporisation at constant pressure, for each per cent of water
        moisture_p_cal_g:
          type: number
          description: Vaporisation at constant pressure, for each per cent of water
        moisture_p_btu_lb:
          type: number
          description: Vaporisation at constant pressure, for each per cent of water
        moisture_p_kwh_kg:
          type: number
          description: Vaporisation at constant pressure, for each per cent of water
        moisture_p_kcal_kg:
          type: number
          description: Vaporisation at constant pressure, for each per cent of water
    CaseDefaultComposition:
      type: object
      properties:
        hydrogen:
          type: number
          description: Hydrogen
        oxygen:
          type: number
          description: Oxygen
        nitrogen:
          type: number
          description: Nitrogen
        sulfur:
          type: number
          description: Sulfur
    CaseDerivedMethod:
      type: object
      properties:
        based_on:
          type: string
        designation:
          type: string
        limits:
          $ref: '#/components/schemas/CaseLimits'
        constants:
          $ref: '#/components/schemas/CaseConstants'
        default_compositions:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/CaseDefaultComposition'
        rounding:
          type: object
          additionalProperties:
            type: number
      required:
      - based_on
      - designation
    CaseFuelRun:
      type: object
      properties:
        label:
          type: string
        discarded:
          type: string
        fired_on:
          type: string
          format: date
        mass_g:
          type: number
          description: In g.
        rise_k:
          type: number
          description: In K.
        rise_f:
          type: number
          description: In °F.
        initial_c:
          type: number
          description: In °C.
        initial_f:
          type: number
          description: In °F.
        final_c:
          type: number
          description: In °C.
        final_f:
          type: number
          description: In °F.
        trace:
          $ref: '#/components/schemas/CaseTrace'
        main_period_min:
          type: number
          description: In min.
        reference_c:
          type: number
          description: In °C.
        reference_f:
          type: number
          description: In °F.
        stem_c:
          type: number
          description: In °C.
        stem_f:
          type: number
          description: In °F.
        jacket_rise_k:
          type: number
          description: In K.
        jacket_rise_f:
          type: number
          description: In °F.
        fuse_j:
          type: number
          description: In J.
        fuse_cal:
          type: number
          description: In cal.
        cotton_g:
          type: number
          description: In g.
        ignition_j:
          type: number
          description: In J.
        ignition_cal:
          type: number
          description: In cal.
        wire_material:
          type: string
          enum:
          - nickel-chromium
          - chromel-c
          - iron
          - platinum
          - palladium
          - other
        wire_start_cm:
          type: number
          description: In cm.
        wire_left_cm:
          type: number
          description: In cm.
        wire_start_g:
          type: number
          description: In g.
        wire_left_g:
          type: number
          description: In g.
        wire_j_cm:
          type: number
          description: In J/cm.
        wire_cal_cm:
          type: number
          description: In cal/cm.
        wire_j_g:
          type: number
          description: In J/g.
        wire_mj_kg:
          type: number
          description: In MJ/kg.
        wire_cal_g:
          type: number
          description: In cal/g.
        wire_btu_lb:
          type: number
          description: In Btu/lb.
        wire_kwh_kg:
          type: number
          description: In kWh/kg.
        wire_kcal_kg:
          type: number
          description: In kcal/kg.
        nitric_j:
          type: number
          description: In J.
        nitric_cal:
          type: number
          description: In cal.
        nitric_j_g:
          type: number
          description: In J/g.
        nitric_mj_kg:
          type: number
          description: In MJ/kg.
        nitric_cal_g:
          type: number
          description: In cal/g.
        nitric_btu_lb:
          type: number
          description: In Btu/lb.
        nitric_kwh_kg:
          type: number
          description: In kWh/kg.
        nitric_kcal_kg:
          type: number
          description: In kcal/kg.
        nitrate_mg:
          type: number
          description: In mg.
        sulfate_mg:
          type: number
          description: In mg.
        baoh2_ml:
          type: number
          description: In ml.
        hcl_ml:
          type: number
          description: In ml.
        naoh_ml:
          type: number
          description: In ml.
        carbonate_ml:
          type: number
          description: In ml.
        titrant_normality:
          type: number
          description: See docs/cases.md.
        aid_mass_g:
          type: number
          description: In g.
        aid_j_g:
          type: number
          description: In J/g.
        aid_mj_kg:
          type: number
          description: In MJ/kg.
        aid_cal_g:
          type: number
          description: In cal/g.
        aid_btu_lb:
          type: number
          description: In Btu/lb.
        aid_kwh_kg:
          type: number
          description: In kWh/kg.
        aid_kcal_kg:
          type: number
          description: In kcal/kg.
        aids:
          type: array
          items:
            $ref: '#/components/schemas/CaseAid'
        crucible_mass_g:
          type: number
          description: In g.
        crucible_material:
          type: string
          enum:
          - platinum
          - quartz
          - steel
        oxygen_mpa:
          type: number
          description: In MPa.
        oxygen_atm:
          type: number
          description: In atm.
        bomb_water_ml:
          type: number
          description: In ml.
        instrument_gross_j_g:
          type: number
          description: In J/g.
        instrument_gross_mj_kg:
          type: number
          description: In MJ/kg.
        instrument_gross_cal_g:
          type: number
          description: In cal/g.
        instrument_gross_btu_lb:
          type: number
          description: In Btu/lb.
        instrument_gross_kwh_kg:
          type: number
          description: In kWh/kg.
        instrument_gross_kcal_kg:
          type: number
          description: In kcal/kg.
        calorimeter:
          $ref: '#/components/schemas/CaseCalorimeter'
        calibration:
          $ref: '#/components/schemas/CaseCalibration'
    CaseInputUncertainties:
      type: object
      properties:
        benzoic_acid_j_g:
          type: number
          description: Benzoic acid, where its certificate gives none
        benzoic_acid_mj_kg:
          type: number
          description: Benzoic acid, where its certificate gives none
        benzoic_acid_cal_g:
          type: number
          description: Benzoic acid, where its certificate gives none
        benzoic_acid_btu_lb:
          type: number
          description: Benzoic acid, where its certificate gives none
        benzoic_acid_kwh_kg:
          type: number
          description: Benzoic acid, where its certificate gives none
        benzoic_acid_kcal_kg:
          type: number
          description: Benzoic acid, where its certificate gives none
        calibration_pct:
          type: number
          description: Heat capacity, where its scatter is not known
        ignition_j:
          type: number
          description: Fuse, wire and ignition
        ignition_cal:
          type: number
          description: Fuse, wire and ignition
        nitric_j:
          type: number
          description: Acid correction
        nitric_cal:
          type: number
          description: Acid correction
        aid_pct:
          type: number
          description: Calorific value of an aid, relative
        sulfur_pct:
          type: number
          description: Sulfur
        moisture_analysis_pct:
          type: number
          description: Moisture in the analysis sample
        moisture_total_pct:
          type: number
          description: Total moisture
        hydrogen_pct:
          type: number
          description: Hydrogen
        oxygen_pct:
          type: number
          description: Oxygen
        nitrogen_pct:
          type: number
          description: Nitrogen
        ash_pct:
          type: number
          description: Ash
        carbon_pct:
          type: number
          description: Carbon
        estimated_hydrogen_pct:
          type: number
          description: Hydrogen, default or estimated
        estimated_oxygen_pct:
          type: number
          description: Oxygen, default or estimated
        repeatability_sd_j_g:
          type: number
          description: In J/g.
        repeatability_sd_mj_kg:
          type: number
          description: In MJ/kg.
        repeatability_sd_cal_g:
          type: number
          description: In cal/g.
        repeatability_sd_btu_lb:
          type: number
          description: In Btu/lb.
        repeatability_sd_kwh_kg:
          type: number
          description: In kWh/kg.
        repeatability_sd_kcal_kg:
          type: number
          description: In kcal/kg.
        repeatability_pairs:
          type: integer
    CaseLimits:
      type: object
      properties:
        calibration_runs:
          type: integer
          description: Calibration runs
        calibration_runs_line:
          type: integer
          description: Calibration runs for a line
        calibration_days_min:
          type: integer
          description: Days of a series, at least
        calibration_days_max:
          type: integer
          description: Days of a series, at most
        calibration_sd_pct:
          type: number
          description: Relative standard deviation of a series, at most
        calibration_sd_j_k:
          type: number
          description: Standard deviation of a series, at most
        calibration_sd_cal_k:
          type: number
          description: Standard deviation of a series, at most
        calibration_sd_j_f:
          type: number
          description: Standard deviation of a series, at most
        calibration_sd_cal_f:
          type: number
          description: Standard deviation of a series, at most
        calibration_shift_pct:
          type: number
          description: Shift from the previous calibration, at most
        recalibration_months:
          type: integer
          description: Months between calibrations
        pellet_min_g:
          type: number
          description: Benzoic acid pellet, at least
        pellet_max_g:
          type: number
          description: Benzoic acid pellet, at most
        rise_range_pct:
          type: number
          description: Valid range either side of the mean temperature rise
        oxygen_min_mpa:
          type: number
          description: Oxygen pressure, at least
        oxygen_min_atm:
          type: number
          description: Oxygen pressure, at least
        oxygen_max_mpa:
          type: number
          description: Oxygen pressure, at most
        oxygen_max_atm:
          type: number
          description: Oxygen pressure, at most
        oxygen_discard_mpa:
          type: number
          description: Oxygen pressure above which a run is discarded
        oxygen_discard_atm:
          type: number
          description: Oxygen pressure above which a run is discarded
        main_period_max_min:
          type: number
          description: Main period, at most
        aid_share_max_pct:
          type: number
          description: Share of the heat from aids, at most
        fuel_runs:
          type: integer
          description: Runs of a fuel
        repeatability_j_g:
          type: number
          description: Repeatability limit r
        repeatability_mj_kg:
          type: number
          description: Repeatability limit r
        repeatability_cal_g:
          type: number
          description: Repeatability limit r
        repeatability_btu_lb:
          type: number
          description: Repeatability limit r
        repeatability_kwh_kg:
          type: number
          description: Repeatability limit r
        repeatability_kcal_kg:
          type: number
          description: Repeatability limit r
        repeatability_pct:
          type: number
          description: Relative repeatability limit
        repeatability_tolerated_pct:
          type: number
          description: Relative difference below which duplicates pass with a warning
        repeatability_warning_j_g:
          type: number
          description: Difference of duplicates that draws a warning
        repeatability_warning_mj_kg:
          type: number
          description: Difference of duplicates that draws a warning
        repeatability_warning_cal_g:
          type: number
          description: Difference of duplicates that draws a warning
        repeatability_warning_btu_lb:
          type: number
          description: Difference of duplicates that draws a warning
        repeatability_warning_kwh_kg:
          type: number
          description: Difference of duplicates that draws a warning
        repeatability_warning_kcal_kg:
          type: number
          description: Difference of duplicates that draws a warning
        reproducibility_j_g:
          type: number
          description: Reproducibility limit R
        reproducibility_mj_kg:
          type: number
          description: Reproducibility limit R
        reproducibility_cal_g:
          type: number
          description: Reproducibility limit R
        reproducibility_btu_lb:
          type: number
          description: Reproducibility limit R
        reproducibility_kwh_kg:
          type: number
          description: Reproducibility limit R
        reproducibility_kcal_kg:
          type: number
          description: Reproducibility limit R
    CaseProcedure:
      type: object
      properties:
        name:
          type: string
        dishes:
          type: integer
        single_heating:
          type: boolean
        constant_mass_mg:
          type: number
          description: In mg.
        constant_mass_pct:
          type: number
          description: In %.
        repeatability_pct:
          type: number
          description: In %.
        relative_repeatability_pct:
          type: number
          description: In %.
        days_from_firing:
          type: integer
    CaseRun:
      type: object
      properties:
        label:
          type: string
        discarded:
          type: string
        fired_on:
          type: string
          format: date
        mass_g:
          type: number
          description: In g.
        rise_k:
          type: number
          description: In K.
        rise_f:
          type: number
          description: In °F.
        initial_c:
          type: number
          description: In °C.
        initial_f:
          type: number
          description: In °F.
        final_c:
          type: number
          description: In °C.
        final_f:
          type: number
          description: In °F.
        trace:
          $ref: '#/components/schemas/CaseTrace'
        main_period_min:
          type: number
          description: In min.
        reference_c:
          type: number
          description: In °C.
        reference_f:
          type: number
          description: In °F.
        stem_c:
          type: number
          description: In °C.
        stem_f:
          type: number
          description: In °F.
        jacket_rise_k:
          type: number
          description: In K.
        jacket_rise_f:
          type: number
          description: In °F.
        fuse_j:
          type: number
          description: In J.
        fuse_cal:
          type: number
          description: In cal.
        cotton_g:
          type: number
          description: In g.
        ignition_j:
          type: number
          description: In J.
        ignition_cal:
          type: number
          description: In cal.
        wire_material:
          type: string
          enum:
          - nickel-chromium
          - chromel-c
          - iron
          - platinum
          - palladium
          - other
        wire_start_cm:
          type: number
          description: In cm.
        wire_left_cm:
          type: number
          description: In cm.
        wire_start_g:
          type: number
          description: In g.
        wire_left_g:
          type: number
          description: In g.
        wire_j_cm:
          type: number
          description: In J/cm.
        wire_cal_cm:
          type: number
          description: In cal/cm.
        wire_j_g:
          type: number
          description: In J/g.
        wire_mj_kg:
          type: number
          description: In MJ/kg.
        wire_cal_g:
          type: number
          description: In cal/g.
        wire_btu_lb:
          type: number
          description: In Btu/lb.
        wire_kwh_kg:
          type: number
          description: In kWh/kg.
        wire_kcal_kg:
          type: number
          description: In kcal/kg.
        nitric_j:
          type: number
          description: In J.
        nitric_cal:
          type: number
          description: In cal.
        nitric_j_g:
          type: number
          description: In J/g.
        nitric_mj_kg:
          type: number
          description: In MJ/kg.
        nitric_cal_g:
          type: number
          description: In cal/g.
        nitric_btu_lb:
          type: number
          description: In Btu/lb.
        nitric_kwh_kg:
          type: number
          description: In kWh/kg.
        nitric_kcal_kg:
          type: number
          description: In kcal/kg.
        nitrate_mg:
          type: number
          description: In mg.
        sulfate_mg:
          type: number
          description: In mg.
        baoh2_ml:
          type: number
          description: In ml.
        hcl_ml:
          type: number
          description: In ml.
        naoh_ml:
          type: number
          description: In ml.
        carbonate_ml:
          type: number
          description: In ml.
        titrant_normality:
          type: number
          description: See docs/cases.md.
        aid_mass_g:
          type: number
          description: In g.
        aid_j_g:
          type: number
          description: In J/g.
        aid_mj_kg:
          type: number
          description: In MJ/kg.
        aid_cal_g:
          type: number
          description: In cal/g.
        aid_btu_lb:
          type: number
          description: In Btu/lb.
        aid_kwh_kg:
          type: number
          description: In kWh/kg.
        aid_kcal_kg:
          type: number
          description: In kcal/kg.
        aids:
          type: array
          items:
            $ref: '#/components/schemas/CaseAid'
        crucible_mass_g:
          type: number
          description: In g.
        crucible_material:
          type: string
          enum:
          - platinum
          - quartz
          - steel
        oxygen_mpa:
          type: number
          description: In MPa.
        oxygen_atm:
          type: number
          description: In atm.
        bomb_water_ml:
          type: number
          description: In ml.
    CaseSample:
      type: object
      properties:
        fuel_class:
          type: string
          enum:
          - coal
          - biofuel
          - charcoal
          - waste
          - liquid
          - other
        moisture_analysis_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        moisture_total_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        gross_dry_j_g:
          type: number
          description: In J/g.
        gross_dry_mj_kg:
          type: number
          description: In MJ/kg.
        gross_dry_cal_g:
          type: number
          description: In cal/g.
        gross_dry_btu_lb:
          type: number
          description: In Btu/lb.
        gross_dry_kwh_kg:
          type: number
          description: In kWh/kg.
        gross_dry_kcal_kg:
          type: number
          description: In kcal/kg.
        other_laboratory_dry_j_g:
          type: number
          description: In J/g.
        other_laboratory_dry_mj_kg:
          type: number
          description: In MJ/kg.
        other_laboratory_dry_cal_g:
          type: number
          description: In cal/g.
        other_laboratory_dry_btu_lb:
          type: number
          description: In Btu/lb.
        other_laboratory_dry_kwh_kg:
          type: number
          description: In kWh/kg.
        other_laboratory_dry_kcal_kg:
          type: number
          description: In kcal/kg.
        hydrogen_includes_moisture:
          type: boolean
        oxygen_includes_moisture:
          type: boolean
        oxygen_by_difference:
          type: boolean
        seyler:
          type: boolean
        default_composition:
          type: string
          enum:
          - wood-stem
          - wood-whole-tree
          - wood-logging-residue
          - wood-bark
          - wood-coppice
          - straw-cereal
          - straw-rice
          - straw-rape
          - grass
          - grain-cereal
          - grain-rape
          - olive-pit
        benzoic_acid:
          type: boolean
        weighings:
          type: array
          items:
            $ref: '#/components/schemas/CaseWeighing'
        sources:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/CaseSource'
        carbon_analysis_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        carbon_dry_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        carbon_as_received_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        carbon_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        hydrogen_analysis_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        hydrogen_dry_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        hydrogen_as_received_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        hydrogen_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        nitrogen_analysis_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        nitrogen_dry_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        nitrogen_as_received_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        nitrogen_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        oxygen_analysis_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        oxygen_dry_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        oxygen_as_received_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        oxygen_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        sulfur_analysis_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        sulfur_dry_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        sulfur_as_received_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        sulfur_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        chlorine_analysis_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        chlorine_dry_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        chlorine_as_received_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        chlorine_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        ash_analysis_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        ash_dry_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        ash_as_received_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        volatiles_analysis_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        volatiles_dry_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        volatiles_as_received_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
        volatiles_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
            pattern: ^<
            description: 'Below a detection limit: <0.01'
    CaseSeriesOrCalibration:
      type: object
      properties:
        id:
          oneOf:
          - type: string
          - type: integer
        runs:
          type: array
          items:
            $ref: '#/components/schemas/CaseRun'
        fit:
          type: string
          enum:
          - constant
          - linear
        previous_j_k:
          type: number
          description: In J/K.
        previous_cal_k:
          type: number
          description: In cal/K.
        previous_j_f:
          type: number
          description: In J/°F.
        previous_cal_f:
          type: number
          description: In cal/°F.
        equipment_changed:
          type: boolean
        rise_min_k:
          type: number
          description: In K.
        rise_min_f:
          type: number
          description: In °F.
        rise_max_k:
          type: number
          description: In K.
        rise_max_f:
          type: number
          description: In °F.
        benzoic_acid_j_g:
          type: number
          description: In J/g.
        benzoic_acid_mj_kg:
          type: number
          description: In MJ/kg.
        benzoic_acid_cal_g:
          type: number
          description: In cal/g.
        benzoic_acid_btu_lb:
          type: number
          description: In Btu/lb.
        benzoic_acid_kwh_kg:
          type: number
          description: In kWh/kg.
        benzoic_acid_kcal_kg:
          type: number
          description: In kcal/kg.
        benzoic_acid_uncertainty_j_g:
          type: number
          description: In J/g.
        benzoic_acid_uncertainty_mj_kg:
          type: number
          description: In MJ/kg.
        benzoic_acid_uncertainty_cal_g:
          type: number
          description: In cal/g.
        benzoic_acid_uncertainty_btu_lb:
          type: number
          description: In Btu/lb.
        benzoic_acid_uncertainty_kwh_kg:
          type: number
          description: In kWh/kg.
        benzoic_acid_uncertainty_kcal_kg:
          type: number
          description: In kcal/kg.
        benzoic_acid_weighed_in:
          type: string
          enum:
          - air
          - vacuum
        adjust_benzoic_acid:
          type: boolean
        pressure_coefficient:
          type: number
          description: See docs/cases.md.
        mass_coefficient:
          type: number
          description: See docs/cases.md.
        water_coefficient:
          type: number
          description: See docs/cases.md.
        temperature_coefficient:
          type: number
          description: See docs/cases.md.
        heat_capacity_j_k:
          type: number
          description: In J/K.
        heat_capacity_cal_k:
          type: number
          description: In cal/K.
        heat_capacity_j_f:
          type: number
          description: In J/°F.
        heat_capacity_cal_f:
          type: number
          description: In cal/°F.
        intercept_j_k:
          type: number
          description: In J/K.
        intercept_cal_k:
          type: number
          description: In cal/K.
        intercept_j_f:
          type: number
          description: In J/°F.
        intercept_cal_f:
          type: number
          description: In cal/°F.
        slope_j_k2:
          type: number
          description: In J/K².
        slope_cal_k2:
          type: number
          description: In cal/K².
        slope_j_f2:
          type: number
          description: In J/°F².
        slope_cal_f2:
          type: number
          description: In cal/°F².
        sd_j_k:
          type: number
          description: In J/K.
        sd_cal_k:
          type: number
          description: In cal/K.
        sd_j_f:
          type: number
          description: In J/°F.
        sd_cal_f:
          type: number
          description: In cal/°F.
        run_count:
          type: integer
        mean_rise_k:
          type: number
          description: In K.
        mean_rise_f:
          type: number
          description: In °F.
        rise_spread_k2:
          type: number
          description: See docs/cases.md.
        main_period_min:
          type: number
          description: In min.
        cooling_constant_per_min:
          type: number
          description: In 1/min.
        cooling_constant_sd_per_min:
          type: number
          description: In 1/min.
        reference_c:
          type: number
          description: In °C.
        reference_f:
          type: number
          description: In °F.
        oxygen_mpa:
          type: number
          description: In MPa.
        oxygen_atm:
          type: number
          description: In atm.
        bomb_water_ml:
          type: number
          description: In ml.
        crucible_mass_g:
          type: number
          description: In g.
        crucible_material:
          type: string
          enum:
          - platinum
          - quartz
          - steel
        tested_rise_min_k:
          type: number
          description: In K.
        tested_rise_min_f:
          type: number
          description: In °F.
        tested_rise_max_k:
          type: number
          description: In K.
        tested_rise_max_f:
          type: number
          description: In °F.
        mixed_crucibles:
          type: boolean
        due_on:
          type: string
          format: date
    CaseSource:
      type: object
      properties:
        kind:
          type: string
          enum:
          - measured
          - customer
          - subcontractor
          - default
          - estimated
          - calculated
          - unstated
        detail:
          type: string
        determined_on:
          type: string
          format: date
    CaseThermometer:
      type: object
      properties:
        certificate:
          type: array
          items:
            type: array
            items:
              type: number
        certificate_f:
          type: array
          items:
            type: array
            items:
              type: number
        setting_factor:
          type: number
          description: See docs/cases.md.
        setting_c:
          type: number
          description: In °C.
        setting_f:
          type: number
          description: In °F.
        immersion:
          type: string
          enum:
          - total
          - partial
        immersed_to_c:
          type: number
          description: In °C.
        immersed_to_f:
          type: number
          description: In °F.
        calibrated_stem_c:
          type: number
          description: In °C.
        calibrated_stem_f:
          type: number
          description: In °F.
        graduation:
          type: string
          enum:
          - celsius
          - fahrenheit
    CaseTrace:
      type: object
      properties:
        readings:
          type: array
          items:
            type: array
            items:
              type: number
        readings_f:
          type: array
          items:
            type: array
            items:
              type: number
        fired_min:
          type: number
          description: In min.
        main_end_min:
          type: number
          description: In min.
    CaseWeighing:
      type: object
      properties:
        quantity:
          type: string
          enum:
          - moisture_analysis
          - moisture_total
          - air_drying_loss
          - moisture_residual
          - ash
          - volatiles
        dish:
          type: string
        discarded:
          type: string
        weighed_on:
          type: string
          format: date
        temperature_c:
          type: number
          description: In °C.
        temperature_f:
          type: number
          description: In °F.
        procedure:
          $ref: '#/components/schemas/CaseProcedure'
        balance_uncertainty_g:
          type: number
          description: In g.
        empty_g:
          type: number
          description: In g.
        loaded_g:
          type: number
          description: In g.
        heated_g:
          type: array
          items:
            type: number
        weighed_hot:
          type: boolean
        reference_cold_g:
          type: number
          description: In g.
        reference_hot_g:
          type: number
          description: In g.
        packing_water_g:
          type: number
          description: In g.
    CasesRequest:
      description: One case, or a list of them. docs/cases.md describes the keys.
      oneOf:
      - $ref: '#/components/schemas/Case'
      - type: array
        items:
          $ref: '#/components/schemas/Case'
        maxItems: 1000
    Certificate:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        reference_material:
          type: integer
          nullable: true
        calorimeter:
          type: integer
          nullable: true
        bomb:
          type: integer
          nullable: true
        balance:
          type: integer
          nullable: true
        oven:
          type: integer
          nullable: true
        title:
          type: string
          description: When empty, the name of the file.
          maxLength: 200
        file_name:
          type: string
          readOnly: true
        sha256:
          type: string
          readOnly: true
        attached_by:
          type: integer
          readOnly: true
        attached_by_name:
          type: string
          readOnly: true
        replaces:
          type: integer
          readOnly: true
          nullable: true
        reason:
          type: string
          readOnly: true
          title: Reason for the replacement
      required:
      - attached_by
      - attached_by_name
      - created_at
      - file_name
      - id
      - reason
      - replaces
      - revision
      - sha256
      - updated_at
    CertificateReplacementRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 1000
        file:
          type: string
          format: binary
          description: PDF, PNG, JPEG or TIFF, at most 10 MB.
        title:
          type: string
          maxLength: 200
      required:
      - file
      - reason
    CertificateRequest:
      type: object
      properties:
        reference_material:
          type: integer
          nullable: true
        calorimeter:
          type: integer
          nullable: true
        bomb:
          type: integer
          nullable: true
        balance:
          type: integer
          nullable: true
        oven:
          type: integer
          nullable: true
        title:
          type: string
          description: When empty, the name of the file.
          maxLength: 200
        file:
          type: string
          format: binary
          writeOnly: true
          description: PDF, PNG, JPEG or TIFF, at most 10 MB.
      required:
      - file
    Chart:
      type: object
      properties:
        title:
          type: string
        checks:
          type: array
          items:
            $ref: '#/components/schemas/ChartPoint'
          description: Warning limits lie at 2 `sd_j_g`, action limits at 3.
        needed:
          type: integer
          nullable: true
          description: How many checks are tested together.
        series:
          allOf:
          - $ref: '#/components/schemas/ChecksTogether'
          nullable: true
        passes:
          type: boolean
          nullable: true
          description: Null until there are enough under one calibration.
      required:
      - checks
      - needed
      - passes
      - series
      - title
    ChartList:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Chart'
        next:
          type: string
          nullable: true
      required:
      - next
      - results
    ChartPoint:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        fired_at:
          type: string
          format: date-time
          nullable: true
          title: Fired
        reference_material:
          type: integer
        calibration:
          type: integer
          readOnly: true
          nullable: true
        purpose:
          enum:
          - routine
          - range
          type: string
          description: |-
            * `routine` - Routine check
            * `range` - Range check at 0.7 or 1.3 g
        verdict:
          enum:
          - weighed
          - unjudged
          - passed
          - warning
          - failed
          - discarded
          type: string
          description: |-
            * `weighed` - Weighed
            * `unjudged` - Cannot be judged
            * `passed` - Passed
            * `warning` - Passed with a warning
            * `failed` - Failed
            * `discarded` - Discarded
          readOnly: true
        deviation_j_g:
          type: number
          format: double
          nullable: true
          description: From the certified value. In J/g.
        sd_j_g:
          type: number
          format: double
          readOnly: true
          nullable: true
          title: The chart's s, J/g
          description: In J/g.
        cooling_constant_per_min:
          type: number
          format: double
          readOnly: true
          nullable: true
          title: Cooling constant, 1/min
          description: In 1/min.
      required:
      - calibration
      - cooling_constant_per_min
      - deviation_j_g
      - id
      - reference_material
      - sd_j_g
      - verdict
    Check:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
        calorimeter:
          type: integer
          description: The bomb's own, when absent.
        bomb:
          type: integer
        analyst:
          type: integer
          readOnly: true
        analyst_name:
          type: string
          readOnly: true
        fired_at:
          type: string
          format: date-time
          nullable: true
          description: Now, when absent. Null while the run is only weighed.
        trace_id:
          type: integer
          readOnly: true
          nullable: true
          description: Read it under `traces/`.
        aids:
          type: array
          items:
            $ref: '#/components/schemas/Aid'
          maxItems: 20
        balance:
          type: integer
          nullable: true
        print_lines:
          type: object
          additionalProperties:
            type: string
          readOnly: true
          description: Of each mass that a balance sent, by its key.
        remarks:
          type: string
          maxLength: 1000
        discarded:
          type: string
          readOnly: true
          description: Why it does not count; empty if it does.
        reference_material:
          type: integer
        purpose:
          enum:
          - routine
          - range
          type: string
          description: |-
            * `routine` - Routine check
            * `range` - Range check at 0.7 or 1.3 g
        method:
          type: string
          description: That of the bomb's latest calibration, when absent.
          maxLength: 40
        moisture_analysis_pct:
          type: number
          nullable: true
          title: Moisture of a certified fuel, %
          description: In %.
        verdict:
          enum:
          - weighed
          - unjudged
          - passed
          - warning
          - failed
          - discarded
          type: string
          description: |-
            * `weighed` - Weighed
            * `unjudged` - Cannot be judged
            * `passed` - Passed
            * `warning` - Passed with a warning
            * `failed` - Failed
            * `discarded` - Discarded
          readOnly: true
        calibration:
          type: integer
          readOnly: true
          nullable: true
        corrected_rise_k:
          type: number
          format: double
          readOnly: true
          nullable: true
          title: Θ, K
          description: In K.
        found_j_g:
          type: number
          format: double
          readOnly: true
          nullable: true
          title: Found, J/g
          description: In J/g.
        certified_j_g:
          type: number
          format: double
          readOnly: true
          nullable: true
          title: Certified, J/g
          description: In J/g.
        deviation_j_g:
          type: number
          format: double
          readOnly: true
          nullable: true
          description: From the certified value. In J/g.
        sd_j_g:
          type: number
          format: double
          readOnly: true
          nullable: true
          title: The chart's s, J/g
          description: In J/g.
        findings:
          type: array
          items:
            $ref: '#/components/schemas/Finding'
          readOnly: true
        lockout:
          allOf:
          - $ref: '#/components/schemas/Lockout'
          readOnly: true
          nullable: true
        cause_recorded_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
          title: Cause recorded
        mass_g:
          type: number
          description: Mass, g
        rise_k:
          type: number
          nullable: true
          description: Corrected rise θ, K
        rise_f:
          type: number
          nullable: true
          description: Corrected rise θ, °F
        instrument_gross_j_g:
          type: number
          nullable: true
          description: Instrument's result, J/g
        instrument_gross_mj_kg:
          type: number
          nullable: true
          description: Instrument's result, MJ/kg
        instrument_gross_cal_g:
          type: number
          nullable: true
          description: Instrument's result, cal/g
        instrument_gross_btu_lb:
          type: number
          nullable: true
          description: Instrument's result, Btu/lb
        instrument_gross_kwh_kg:
          type: number
          nullable: true
          description: Instrument's result, kWh/kg
        instrument_gross_kcal_kg:
          type: number
          nullable: true
          description: Instrument's result, kcal/kg
        initial_c:
          type: number
          nullable: true
          description: Initial temperature, °C
        initial_f:
          type: number
          nullable: true
          description: Initial temperature, °F
        final_c:
          type: number
          nullable: true
          description: Final temperature, °C
        final_f:
          type: number
          nullable: true
          description: Final temperature, °F
        fired_min:
          type: number
          nullable: true
          description: Fired at minute, min
        main_end_min:
          type: number
          nullable: true
          description: Main period ends at minute, min
        main_period_min:
          type: number
          nullable: true
          description: Length of the main period, min
        reference_c:
          type: number
          nullable: true
          description: Reference temperature, °C
        reference_f:
          type: number
          nullable: true
          description: Reference temperature, °F
        stem_c:
          type: number
          nullable: true
          description: Temperature of the emergent stem, °C
        stem_f:
          type: number
          nullable: true
          description: Temperature of the emergent stem, °F
        jacket_rise_k:
          type: number
          nullable: true
          description: Rise of the static jacket, K
        jacket_rise_f:
          type: number
          nullable: true
          description: Rise of the static jacket, °F
        fuse_j:
          type: number
          nullable: true
          description: Heat of the fuse, J
        fuse_cal:
          type: number
          nullable: true
          description: Heat of the fuse, cal
        cotton_g:
          type: number
          nullable: true
          description: Mass of the cotton fuse, g
        ignition_j:
          type: number
          nullable: true
          description: Ignition energy, J
        ignition_cal:
          type: number
          nullable: true
          description: Ignition energy, cal
        wire_material:
          enum:
          - nickel-chromium
          - chromel-c
          - iron
          - platinum
          - palladium
          - other
          - null
          type: string
          nullable: true
          description: |-
            Wire

            * `nickel-chromium` - nickel-chromium
            * `chromel-c` - chromel-c
            * `iron` - iron
            * `platinum` - platinum
            * `palladium` - palladium
            * `other` - other
        wire_start_cm:
          type: number
          nullable: true
          description: Length of wire fitted, cm
        wire_left_cm:
          type: number
          nullable: true
          description: Length of wire left, cm
        wire_start_g:
          type: number
          nullable: true
          description: Mass of wire fitted, g
        wire_left_g:
          type: number
          nullable: true
          description: Mass of wire left, g
        wire_j_cm:
          type: number
          nullable: true
          description: Heat of the wire by length, J/cm
        wire_cal_cm:
          type: number
          nullable: true
          description: Heat of the wire by length, cal/cm
        wire_j_g:
          type: number
          nullable: true
          description: Heat of the wire by mass, J/g
        wire_mj_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, MJ/kg
        wire_cal_g:
          type: number
          nullable: true
          description: Heat of the wire by mass, cal/g
        wire_btu_lb:
          type: number
          nullable: true
          description: Heat of the wire by mass, Btu/lb
        wire_kwh_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, kWh/kg
        wire_kcal_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, kcal/kg
        nitric_j:
          type: number
          nullable: true
          description: Heat of nitric acid, J
        nitric_cal:
          type: number
          nullable: true
          description: Heat of nitric acid, cal
        nitric_j_g:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, J/g
        nitric_mj_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, MJ/kg
        nitric_cal_g:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, cal/g
        nitric_btu_lb:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, Btu/lb
        nitric_kwh_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, kWh/kg
        nitric_kcal_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, kcal/kg
        nitrate_mg:
          type: number
          nullable: true
          description: Nitrate, mg
        sulfate_mg:
          type: number
          nullable: true
          description: Sulfate, mg
        baoh2_ml:
          type: number
          nullable: true
          description: Barium hydroxide, ml
        hcl_ml:
          type: number
          nullable: true
          description: Hydrochloric acid, ml
        naoh_ml:
          type: number
          nullable: true
          description: Sodium hydroxide, ml
        carbonate_ml:
          type: number
          nullable: true
          description: Sodium carbonate, ml
        titrant_normality:
          type: number
          nullable: true
          description: Normality of the titrant
        aid_mass_g:
          type: number
          nullable: true
          description: Mass of the combustion aid, g
        aid_j_g:
          type: number
          nullable: true
          description: Gross value of the combustion aid, J/g
        aid_mj_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, MJ/kg
        aid_cal_g:
          type: number
          nullable: true
          description: Gross value of the combustion aid, cal/g
        aid_btu_lb:
          type: number
          nullable: true
          description: Gross value of the combustion aid, Btu/lb
        aid_kwh_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, kWh/kg
        aid_kcal_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, kcal/kg
        crucible_mass_g:
          type: number
          nullable: true
          description: Mass of the crucible, g
        crucible_material:
          enum:
          - platinum
          - quartz
          - steel
          - null
          type: string
          nullable: true
          description: |-
            Crucible

            * `platinum` - platinum
            * `quartz` - quartz
            * `steel` - steel
        oxygen_mpa:
          type: number
          nullable: true
          description: Oxygen pressure, MPa
        oxygen_atm:
          type: number
          nullable: true
          description: Oxygen pressure, atm
        bomb_water_ml:
          type: number
          nullable: true
          description: Water in the bomb, ml
      required:
      - analyst
      - analyst_name
      - bomb
      - calibration
      - cause_recorded_at
      - certified_j_g
      - corrected_rise_k
      - created_at
      - deviation_j_g
      - discarded
      - findings
      - found_j_g
      - id
      - lockout
      - mass_g
      - print_lines
      - reference_material
      - revision
      - sd_j_g
      - trace_id
      - updated_at
      - verdict
    CheckAgainRequest:
      type: object
      description: Each key but the reason applies to every file of the import.
      properties:
        calorimeter:
          type: integer
        bomb:
          type: integer
        customer:
          type: integer
        method:
          type: string
          minLength: 1
          maxLength: 40
        reason:
          type: string
          minLength: 1
          description: Allows recorded analyses to be replaced.
          maxLength: 1000
    CheckRequest:
      type: object
      properties:
        calorimeter:
          type: integer
          description: The bomb's own, when absent.
        bomb:
          type: integer
        fired_at:
          type: string
          format: date-time
          nullable: true
          description: Now, when absent. Null while the run is only weighed.
        trace:
          allOf:
          - $ref: '#/components/schemas/TraceInputRequest'
          writeOnly: true
          nullable: true
        aids:
          type: array
          items:
            $ref: '#/components/schemas/AidRequest'
          maxItems: 20
        balance:
          type: integer
          nullable: true
        remarks:
          type: string
          maxLength: 1000
        reason:
          type: string
          writeOnly: true
          minLength: 1
          description: Needed to correct an observation.
          maxLength: 1000
        reference_material:
          type: integer
        purpose:
          enum:
          - routine
          - range
          type: string
          description: |-
            * `routine` - Routine check
            * `range` - Range check at 0.7 or 1.3 g
        method:
          type: string
          minLength: 1
          description: That of the bomb's latest calibration, when absent.
          maxLength: 40
        moisture_analysis_pct:
          type: number
          nullable: true
          title: Moisture of a certified fuel, %
          description: In %.
        mass_g:
          oneOf:
          - type: number
          - type: string
          description: Mass, g
        rise_k:
          type: number
          nullable: true
          description: Corrected rise θ, K
        rise_f:
          type: number
          nullable: true
          description: Corrected rise θ, °F
        instrument_gross_j_g:
          type: number
          nullable: true
          description: Instrument's result, J/g
        instrument_gross_mj_kg:
          type: number
          nullable: true
          description: Instrument's result, MJ/kg
        instrument_gross_cal_g:
          type: number
          nullable: true
          description: Instrument's result, cal/g
        instrument_gross_btu_lb:
          type: number
          nullable: true
          description: Instrument's result, Btu/lb
        instrument_gross_kwh_kg:
          type: number
          nullable: true
          description: Instrument's result, kWh/kg
        instrument_gross_kcal_kg:
          type: number
          nullable: true
          description: Instrument's result, kcal/kg
        initial_c:
          type: number
          nullable: true
          description: Initial temperature, °C
        initial_f:
          type: number
          nullable: true
          description: Initial temperature, °F
        final_c:
          type: number
          nullable: true
          description: Final temperature, °C
        final_f:
          type: number
          nullable: true
          description: Final temperature, °F
        fired_min:
          type: number
          nullable: true
          description: Fired at minute, min
        main_end_min:
          type: number
          nullable: true
          description: Main period ends at minute, min
        main_period_min:
          type: number
          nullable: true
          description: Length of the main period, min
        reference_c:
          type: number
          nullable: true
          description: Reference temperature, °C
        reference_f:
          type: number
          nullable: true
          description: Reference temperature, °F
        stem_c:
          type: number
          nullable: true
          description: Temperature of the emergent stem, °C
        stem_f:
          type: number
          nullable: true
          description: Temperature of the emergent stem, °F
        jacket_rise_k:
          type: number
          nullable: true
          description: Rise of the static jacket, K
        jacket_rise_f:
          type: number
          nullable: true
          description: Rise of the static jacket, °F
        fuse_j:
          type: number
          nullable: true
          description: Heat of the fuse, J
        fuse_cal:
          type: number
          nullable: true
          description: Heat of the fuse, cal
        cotton_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of the cotton fuse, g
        ignition_j:
          type: number
          nullable: true
          description: Ignition energy, J
        ignition_cal:
          type: number
          nullable: true
          description: Ignition energy, cal
        wire_material:
          enum:
          - nickel-chromium
          - chromel-c
          - iron
          - platinum
          - palladium
          - other
          - null
          type: string
          nullable: true
          description: |-
            Wire

            * `nickel-chromium` - nickel-chromium
            * `chromel-c` - chromel-c
            * `iron` - iron
            * `platinum` - platinum
            * `palladium` - palladium
            * `other` - other
        wire_start_cm:
          type: number
          nullable: true
          description: Length of wire fitted, cm
        wire_left_cm:
          type: number
          nullable: true
          description: Length of wire left, cm
        wire_start_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of wire fitted, g
        wire_left_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of wire left, g
        wire_j_cm:
          type: number
          nullable: true
          description: Heat of the wire by length, J/cm
        wire_cal_cm:
          type: number
          nullable: true
          description: Heat of the wire by length, cal/cm
        wire_j_g:
          type: number
          nullable: true
          description: Heat of the wire by mass, J/g
        wire_mj_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, MJ/kg
        wire_cal_g:
          type: number
          nullable: true
          description: Heat of the wire by mass, cal/g
        wire_btu_lb:
          type: number
          nullable: true
          description: Heat of the wire by mass, Btu/lb
        wire_kwh_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, kWh/kg
        wire_kcal_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, kcal/kg
        nitric_j:
          type: number
          nullable: true
          description: Heat of nitric acid, J
        nitric_cal:
          type: number
          nullable: true
          description: Heat of nitric acid, cal
        nitric_j_g:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, J/g
        nitric_mj_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, MJ/kg
        nitric_cal_g:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, cal/g
        nitric_btu_lb:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, Btu/lb
        nitric_kwh_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, kWh/kg
        nitric_kcal_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, kcal/kg
        nitrate_mg:
          type: number
          nullable: true
          description: Nitrate, mg
        sulfate_mg:
          type: number
          nullable: true
          description: Sulfate, mg
        baoh2_ml:
          type: number
          nullable: true
          description: Barium hydroxide, ml
        hcl_ml:
          type: number
          nullable: true
          description: Hydrochloric acid, ml
        naoh_ml:
          type: number
          nullable: true
          description: Sodium hydroxide, ml
        carbonate_ml:
          type: number
          nullable: true
          description: Sodium carbonate, ml
        titrant_normality:
          type: number
          nullable: true
          description: Normality of the titrant
        aid_mass_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of the combustion aid, g
        aid_j_g:
          type: number
          nullable: true
          description: Gross value of the combustion aid, J/g
        aid_mj_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, MJ/kg
        aid_cal_g:
          type: number
          nullable: true
          description: Gross value of the combustion aid, cal/g
        aid_btu_lb:
          type: number
          nullable: true
          description: Gross value of the combustion aid, Btu/lb
        aid_kwh_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, kWh/kg
        aid_kcal_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, kcal/kg
        crucible_mass_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of the crucible, g
        crucible_material:
          enum:
          - platinum
          - quartz
          - steel
          - null
          type: string
          nullable: true
          description: |-
            Crucible

            * `platinum` - platinum
            * `quartz` - quartz
            * `steel` - steel
        oxygen_mpa:
          type: number
          nullable: true
          description: Oxygen pressure, MPa
        oxygen_atm:
          type: number
          nullable: true
          description: Oxygen pressure, atm
        bomb_water_ml:
          type: number
          nullable: true
          description: Water in the bomb, ml
      required:
      - bomb
      - mass_g
      - reference_material
    Checklist:
      type: object
      properties:
        ready:
          type: boolean
        items:
          type: array
          items:
            $ref: '#/components/schemas/ChecklistItem'
      required:
      - items
      - ready
    ChecklistItem:
      type: object
      properties:
        code:
          enum:
          - laboratory
          - customer
          - approval
          - only-report
          - method
          - printing
          - amendment
          type: string
          description: |-
            * `laboratory` - laboratory
            * `customer` - customer
            * `approval` - approval
            * `only-report` - only-report
            * `method` - method
            * `printing` - printing
            * `amendment` - amendment
        requirement:
          type: string
        missing:
          type: array
          items:
            type: string
      required:
      - code
      - missing
      - requirement
    ChecksTogether:
      type: object
      properties:
        count:
          type: integer
        mean_deviation_j_g:
          type: number
          format: double
          description: In J/g.
        sd_pct:
          type: number
          format: double
          nullable: true
          description: In %.
      required:
      - count
      - mean_deviation_j_g
      - sd_pct
    CloseNonconformityRequest:
      type: object
      properties:
        cause:
          type: string
          maxLength: 1000
        action:
          type: string
          title: Corrective action
          maxLength: 1000
        customer_told:
          type: boolean
          nullable: true
          title: Customers were told
    Comparison:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        sample:
          type: integer
        kind:
          enum:
          - laboratory
          - proficiency-test
          type: string
          description: |-
            * `laboratory` - Another laboratory
            * `proficiency-test` - Proficiency test
        source:
          type: string
          title: Laboratory or scheme
          maxLength: 200
        reference:
          type: string
          title: Their report or round
          maxLength: 100
        value:
          type: number
          title: Their gross value
          description: At constant volume. In a proficiency test, the assigned value.
        unit:
          enum:
          - j_g
          - mj_kg
          - cal_g
          - btu_lb
          - kwh_kg
          - kcal_kg
          type: string
          description: |-
            * `j_g` - J/g
            * `mj_kg` - MJ/kg
            * `cal_g` - cal/g
            * `btu_lb` - Btu/lb
            * `kwh_kg` - kWh/kg
            * `kcal_kg` - kcal/kg
        basis:
          enum:
          - dry
          - analysis
          type: string
          description: |-
            * `dry` - Dry
            * `analysis` - Analysis sample
        voided:
          type: string
          readOnly: true
          title: Voided because
        result:
          type: integer
          readOnly: true
        ours_j_g:
          type: number
          format: double
          readOnly: true
          title: Our value, J/g
          description: In J/g.
        theirs_j_g:
          type: number
          format: double
          readOnly: true
          title: Their value, J/g
          description: In J/g.
        difference_j_g:
          type: number
          format: double
          readOnly: true
          description: Ours minus theirs, J/g.
        limit_j_g:
          type: number
          format: double
          readOnly: true
          nullable: true
          title: Reproducibility limit R, J/g
          description: In J/g.
        agree:
          type: boolean
          readOnly: true
          nullable: true
          title: Within R
        clause:
          type: string
          readOnly: true
        sigma_pt:
          type: number
          nullable: true
          title: Standard deviation for proficiency assessment σ_pt
          description: In the unit of the value. It gives the z score.
        expanded_uncertainty:
          type: number
          nullable: true
          title: Expanded uncertainty of their value
          description: In the unit of the value. It gives the En score.
        our_expanded_uncertainty_j_g:
          type: number
          format: double
          readOnly: true
          nullable: true
          title: Our uncertainty U, J/g
          description: In J/g.
        z:
          type: number
          format: double
          readOnly: true
          nullable: true
          title: Z score
          description: The difference over `sigma_pt`. It has no unit.
        en:
          type: number
          format: double
          readOnly: true
          nullable: true
          title: En score
          description: The difference over both expanded uncertainties combined. It
            has no unit.
        performance:
          enum:
          - satisfactory
          - questionable
          - unsatisfactory
          - null
          type: string
          readOnly: true
          nullable: true
          description: |-
            By the worse of `z` and `en`.

            * `satisfactory` - Satisfactory
            * `questionable` - Questionable
            * `unsatisfactory` - Unsatisfactory
      required:
      - agree
      - clause
      - created_at
      - difference_j_g
      - en
      - id
      - limit_j_g
      - our_expanded_uncertainty_j_g
      - ours_j_g
      - performance
      - result
      - revision
      - sample
      - source
      - theirs_j_g
      - updated_at
      - value
      - voided
      - z
    ComparisonRequest:
      type: object
      properties:
        sample:
          type: integer
        kind:
          enum:
          - laboratory
          - proficiency-test
          type: string
          description: |-
            * `laboratory` - Another laboratory
            * `proficiency-test` - Proficiency test
        source:
          type: string
          minLength: 1
          title: Laboratory or scheme
          maxLength: 200
        reference:
          type: string
          title: Their report or round
          maxLength: 100
        value:
          type: number
          title: Their gross value
          description: At constant volume. In a proficiency test, the assigned value.
        unit:
          enum:
          - j_g
          - mj_kg
          - cal_g
          - btu_lb
          - kwh_kg
          - kcal_kg
          type: string
          description: |-
            * `j_g` - J/g
            * `mj_kg` - MJ/kg
            * `cal_g` - cal/g
            * `btu_lb` - Btu/lb
            * `kwh_kg` - kWh/kg
            * `kcal_kg` - kcal/kg
        basis:
          enum:
          - dry
          - analysis
          type: string
          description: |-
            * `dry` - Dry
            * `analysis` - Analysis sample
        sigma_pt:
          type: number
          nullable: true
          title: Standard deviation for proficiency assessment σ_pt
          description: In the unit of the value. It gives the z score.
        expanded_uncertainty:
          type: number
          nullable: true
          title: Expanded uncertainty of their value
          description: In the unit of the value. It gives the En score.
      required:
      - sample
      - source
      - value
    Conformity:
      type: object
      properties:
        name:
          type: string
        kind:
          enum:
          - gross_v
          - gross_p
          - net_v
          - net_p
          type: string
          description: |-
            * `gross_v` - gross_v
            * `gross_p` - gross_p
            * `net_v` - net_v
            * `net_p` - net_p
        basis:
          enum:
          - analysis
          - dry
          - as_received
          - dry_ash_free
          type: string
          description: |-
            * `analysis` - analysis
            * `dry` - dry
            * `as_received` - as_received
            * `dry_ash_free` - dry_ash_free
        unit:
          enum:
          - j_g
          - mj_kg
          - cal_g
          - btu_lb
          - kwh_kg
          - kcal_kg
          type: string
          description: |-
            * `j_g` - J/g
            * `mj_kg` - MJ/kg
            * `cal_g` - cal/g
            * `btu_lb` - Btu/lb
            * `kwh_kg` - kWh/kg
            * `kcal_kg` - kcal/kg
        minimum:
          type: number
          format: double
          nullable: true
        maximum:
          type: number
          format: double
          nullable: true
        rule:
          enum:
          - simple
          - guarded
          type: string
          description: |-
            * `simple` - Simple acceptance
            * `guarded` - Guarded by the uncertainty
        verdict:
          enum:
          - conforms
          - does-not-conform
          - inconclusive
          - not-assessed
          type: string
          description: |-
            * `conforms` - conforms
            * `does-not-conform` - does-not-conform
            * `inconclusive` - inconclusive
            * `not-assessed` - not-assessed
      required:
      - basis
      - kind
      - maximum
      - minimum
      - name
      - rule
      - unit
      - verdict
    ConstantsRequest:
      type: object
      properties:
        cotton_j_g:
          type: number
          nullable: true
          description: Heat of cotton, J/g
        nitrate_j_mg:
          type: number
          nullable: true
          description: Nitric acid, for each mg of nitrate, J
        sulfate_j_mg:
          type: number
          nullable: true
          description: Sulfuric acid, for each mg of sulfate, J
        nitric_j_ml:
          type: number
          nullable: true
          description: Nitric acid, for each ml of 0.1 N titrant, J
        sulfuric_j_ml:
          type: number
          nullable: true
          description: Sulfuric acid, for each ml of 0.1 N titrant, J
        carbonate_j_ml:
          type: number
          nullable: true
          description: Nitric acid, for each ml of 0.34 N sodium carbonate, J
        sulfur_j_g:
          type: number
          nullable: true
          description: Sulfuric acid, for each per cent of sulfur, J/g
        sulfur_after_naoh_j_g:
          type: number
          nullable: true
          description: Sulfuric acid after a sodium hydroxide titration, for each
            per cent of sulfur, J/g
        sulfur_after_carbonate_j_g:
          type: number
          nullable: true
          description: Sulfuric acid after a sodium carbonate titration, for each
            per cent of sulfur, J/g
        expansion_hydrogen_j_g:
          type: number
          nullable: true
          description: Work of expansion, for each per cent of hydrogen, J/g
        expansion_oxygen_nitrogen_j_g:
          type: number
          nullable: true
          description: Work of expansion, for each per cent of oxygen and nitrogen,
            J/g
        hydrogen_v_j_g:
          type: number
          nullable: true
          description: Vaporisation at constant volume, for each per cent of hydrogen,
            J/g
        moisture_v_j_g:
          type: number
          nullable: true
          description: Vaporisation at constant volume, for each per cent of water,
            J/g
        hydrogen_p_j_g:
          type: number
          nullable: true
          description: Vaporisation at constant pressure, for each per cent of hydrogen,
            J/g
        moisture_p_j_g:
          type: number
          nullable: true
          description: Vaporisation at constant pressure, for each per cent of water,
            J/g
    Coverage:
      type: object
      properties:
        method:
          type: string
        scenario:
          type: string
        samples:
          type: integer
        coverage_pct:
          type: number
          format: double
          description: How often value ± U held the true value. In %.
        least_pct:
          type: number
          format: double
          description: In %.
        expanded_uncertainty_j_g:
          type: number
          format: double
          description: The median. In J/g.
        passed:
          type: boolean
      required:
      - coverage_pct
      - expanded_uncertainty_j_g
      - least_pct
      - method
      - passed
      - samples
      - scenario
    Customer:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        name:
          type: string
          maxLength: 200
        code:
          type: string
          description: The customer's code in your other systems.
          maxLength: 50
        address:
          type: string
          maxLength: 500
        contact:
          type: string
          description: Person, telephone or mail.
          maxLength: 200
        in_use:
          type: boolean
          description: A retired customer keeps its records, but gets no new samples.
        report_unit:
          enum:
          - j_g
          - mj_kg
          - cal_g
          - btu_lb
          - kwh_kg
          - kcal_kg
          - ''
          type: string
          title: Unit on reports
          description: |-
            If not the method's usual one.

            * `j_g` - J/g
            * `mj_kg` - MJ/kg
            * `cal_g` - cal/g
            * `btu_lb` - Btu/lb
            * `kwh_kg` - kWh/kg
            * `kcal_kg` - kcal/kg
        report_language:
          enum:
          - en
          - ru
          - ''
          type: string
          description: |-
            * `en` - English
            * `ru` - Русский
          title: Language of reports
        report_emails:
          type: array
          items:
            type: string
            format: email
            maxLength: 254
          title: Mail reports to
          description: Mail addresses, separated by commas.
          maxItems: 10
        ordered_kind:
          enum:
          - gross_v
          - gross_p
          - net_v
          - net_p
          - ''
          type: string
          title: Ordered value
          description: |-
            It stands at the top of the report. If empty, the method's usual value does.

            * `gross_v` - Gross calorific value at constant volume
            * `gross_p` - Gross calorific value at constant pressure
            * `net_v` - Net calorific value at constant volume
            * `net_p` - Net calorific value at constant pressure
        ordered_basis:
          enum:
          - analysis
          - dry
          - as_received
          - dry_ash_free
          - ''
          type: string
          description: |-
            * `analysis` - Analysis sample
            * `dry` - Dry
            * `as_received` - As received
            * `dry_ash_free` - Dry, ash-free
          title: Basis of the ordered value
      required:
      - created_at
      - id
      - name
      - revision
      - updated_at
    CustomerRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        code:
          type: string
          description: The customer's code in your other systems.
          maxLength: 50
        address:
          type: string
          maxLength: 500
        contact:
          type: string
          description: Person, telephone or mail.
          maxLength: 200
        in_use:
          type: boolean
          description: A retired customer keeps its records, but gets no new samples.
        report_unit:
          enum:
          - j_g
          - mj_kg
          - cal_g
          - btu_lb
          - kwh_kg
          - kcal_kg
          - ''
          type: string
          title: Unit on reports
          description: |-
            If not the method's usual one.

            * `j_g` - J/g
            * `mj_kg` - MJ/kg
            * `cal_g` - cal/g
            * `btu_lb` - Btu/lb
            * `kwh_kg` - kWh/kg
            * `kcal_kg` - kcal/kg
        report_language:
          enum:
          - en
          - ru
          - ''
          type: string
          description: |-
            * `en` - English
            * `ru` - Русский
          title: Language of reports
        report_emails:
          type: array
          items:
            type: string
            format: email
            minLength: 1
            maxLength: 254
          title: Mail reports to
          description: Mail addresses, separated by commas.
          maxItems: 10
        ordered_kind:
          enum:
          - gross_v
          - gross_p
          - net_v
          - net_p
          - ''
          type: string
          title: Ordered value
          description: |-
            It stands at the top of the report. If empty, the method's usual value does.

            * `gross_v` - Gross calorific value at constant volume
            * `gross_p` - Gross calorific value at constant pressure
            * `net_v` - Net calorific value at constant volume
            * `net_p` - Net calorific value at constant pressure
        ordered_basis:
          enum:
          - analysis
          - dry
          - as_received
          - dry_ash_free
          - ''
          type: string
          description: |-
            * `analysis` - Analysis sample
            * `dry` - Dry
            * `as_received` - As received
            * `dry_ash_free` - Dry, ash-free
          title: Basis of the ordered value
      required:
      - name
    Dashboard:
      type: object
      properties:
        pairs:
          type: array
          items:
            $ref: '#/components/schemas/Fitness'
        due:
          type: array
          items:
            $ref: '#/components/schemas/Duty'
        open_series:
          type: array
          items:
            type: integer
          readOnly: true
        nonconformities:
          type: array
          items:
            type: integer
          readOnly: true
          description: The open ones.
        review_count:
          type: integer
          description: Samples waiting for review.
        scheduler:
          $ref: '#/components/schemas/Heartbeat'
        worker:
          $ref: '#/components/schemas/Heartbeat'
        mail_is_set_up:
          type: boolean
      required:
      - due
      - mail_is_set_up
      - nonconformities
      - open_series
      - pairs
      - review_count
      - scheduler
      - worker
    DecideRequest:
      type: object
      properties:
        password:
          type: string
          description: 'The signer''s own: this is the signature.'
        digest:
          type: string
          minLength: 1
          description: The record's `digest`, as read before deciding.
        decision:
          enum:
          - stands
          - amend
          - withdraw
          - test_again
          type: string
          description: |-
            * `stands` - The result is valid
            * `amend` - Amend the result
            * `withdraw` - Withdraw the result
            * `test_again` - Test again
        reason:
          type: string
          minLength: 1
          maxLength: 1000
        samples:
          type: array
          items:
            type: integer
        all_undecided:
          type: boolean
          default: false
          description: In place of `samples`.
        under:
          type: integer
          description: 'With `amend`: calculate the affected runs under this calibration.'
      required:
      - decision
      - digest
      - password
      - reason
    Decision:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        decision:
          enum:
          - stands
          - amend
          - withdraw
          - test_again
          type: string
          description: |-
            * `stands` - The result is valid
            * `amend` - Amend the result
            * `withdraw` - Withdraw the result
            * `test_again` - Test again
        reason:
          type: string
          maxLength: 1000
        sample_count:
          type: integer
          maximum: 2147483647
          minimum: 0
          title: Samples
        signature:
          $ref: '#/components/schemas/Signature'
      required:
      - decision
      - id
      - reason
      - sample_count
      - signature
    DecisionRequest:
      type: object
      properties:
        decision:
          enum:
          - stands
          - amend
          - withdraw
          - test_again
          type: string
          description: |-
            * `stands` - The result is valid
            * `amend` - Amend the result
            * `withdraw` - Withdraw the result
            * `test_again` - Test again
        reason:
          type: string
          minLength: 1
          maxLength: 1000
        sample_count:
          type: integer
          maximum: 2147483647
          minimum: 0
          title: Samples
        signature:
          $ref: '#/components/schemas/SignatureRequest'
      required:
      - decision
      - reason
      - sample_count
      - signature
    DefaultCompositionRequest:
      type: object
      properties:
        hydrogen:
          type: number
          nullable: true
          description: Hydrogen, %
        oxygen:
          type: number
          nullable: true
          description: Oxygen, %
        nitrogen:
          type: number
          nullable: true
          description: Nitrogen, %
        sulfur:
          type: number
          nullable: true
          description: Sulfur, %
    Delivery:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        webhook:
          type: integer
        message_id:
          type: string
          format: uuid
        event:
          type: string
          maxLength: 32
        body:
          type: string
        created_at:
          type: string
          format: date-time
        state:
          enum:
          - pending
          - delivered
          - failed
          type: string
          description: |-
            * `pending` - Pending
            * `delivered` - Delivered
            * `failed` - Given up
        next_attempt_at:
          type: string
          format: date-time
          nullable: true
        attempts:
          type: array
          items:
            $ref: '#/components/schemas/Attempt'
          readOnly: true
      required:
      - attempts
      - body
      - event
      - id
      - webhook
    DiscardRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          default: ''
          description: Needed where no `evidence` is given.
          maxLength: 1000
        evidence:
          enum:
          - soot
          - unburned
          - leak
          - overfilled
          - misfire
          - equipment
          - entered-in-error
          type: string
          description: |-
            Of a bad firing. Without it, the report states a departure.

            * `soot` - Soot in the bomb
            * `unburned` - Unburned or spilled sample
            * `leak` - The bomb leaked
            * `overfilled` - The bomb was overfilled with oxygen
            * `misfire` - The ignition failed
            * `equipment` - A fault of the calorimeter
            * `entered-in-error` - Entered in error
    DiscardWeighingRequest:
      type: object
      properties:
        reason:
          type: string
          maxLength: 1000
        evidence:
          enum:
          - spilled
          - unburned
          - damaged
          - equipment
          - entered-in-error
          - ''
          type: string
          description: |-
            Without it, the report states a departure.

            * `spilled` - Some of the portion was spilled or spattered
            * `unburned` - Unburned particles in the ash
            * `damaged` - The dish was cracked or dirty
            * `equipment` - A fault of the oven or the balance
            * `entered-in-error` - Entered in error
    Duplicates:
      type: object
      properties:
        sample:
          type: integer
        number:
          type: string
        range_j_g:
          type: number
          format: double
          description: In J/g.
      required:
      - number
      - range_j_g
      - sample
    Duty:
      type: object
      properties:
        duty:
          enum:
          - recalibration
          - check
          - failed-check
          - lot
          - equipment-calibration
          - balance-check
          - thread-check
          - diameter-check
          - recertification
          - pressure-test
          - gauge-check
          - jacket-lag-check
          - jacket-balance-check
          type: string
          description: |-
            * `recalibration` - Recalibration
            * `check` - Routine check
            * `failed-check` - Failed check
            * `lot` - Replacement of the lot
            * `equipment-calibration` - Calibration
            * `balance-check` - Balance check
            * `thread-check` - Thread check
            * `diameter-check` - Diameter measurement
            * `recertification` - Recertification
            * `pressure-test` - Pressure test
            * `gauge-check` - Oxygen gauge check
            * `jacket-lag-check` - Jacket lag check
            * `jacket-balance-check` - Jacket balance check
          title: What
        stage:
          enum:
          - early
          - near
          - due
          - overdue
          - ''
          type: string
          description: |-
            * `early` - Coming up
            * `near` - Due soon
            * `due` - Due today
            * `overdue` - Overdue
        calorimeter:
          type: integer
          nullable: true
        bomb:
          type: integer
          nullable: true
        reference_material:
          type: integer
          nullable: true
        balance:
          type: integer
          nullable: true
        oven:
          type: integer
          nullable: true
        only_for:
          type: string
          title: Only for these methods
        due_on:
          type: string
          format: date
          nullable: true
        firings_left:
          type: integer
          maximum: 2147483647
          minimum: 0
          nullable: true
      required:
      - duty
    Entry:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        at:
          type: string
          format: date-time
          title: When
        table_name:
          type: string
          title: Kind of record
        record_id:
          type: integer
          maximum: 9223372036854775807
          minimum: -9223372036854775808
          format: int64
          title: Record
        action:
          enum:
          - insert
          - update
          type: string
          description: |-
            * `insert` - Created
            * `update` - Changed
        old_values:
          type: object
          additionalProperties: {}
          readOnly: true
        new_values:
          type: object
          additionalProperties: {}
          readOnly: true
          description: The changed columns. Decimals are text, to keep their digits;
            secrets are `(secret)`.
        user_id:
          type: integer
          maximum: 9223372036854775807
          minimum: -9223372036854775808
          format: int64
          nullable: true
          title: Person
        user_name:
          type: string
        via:
          enum:
          - page
          - api
          - import
          - worker
          - command
          - database
          type: string
          description: |-
            * `page` - Page
            * `api` - API token
            * `import` - Import
            * `worker` - Worker
            * `command` - Command line
            * `database` - Directly in the database
          title: Through
        via_name:
          type: string
          description: The token or the imported file.
        reason:
          type: string
      required:
      - action
      - at
      - id
      - new_values
      - old_values
      - reason
      - record_id
      - table_name
      - user_name
      - via
      - via_name
    EquipmentCalibration:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        balance:
          type: integer
          nullable: true
        oven:
          type: integer
          nullable: true
        calibrated_on:
          type: string
          format: date
        calibrated_by:
          type: string
          maxLength: 200
        certificate_number:
          type: string
          maxLength: 100
        due_on:
          type: string
          format: date
          title: Next calibration due on
          description: When empty, after the usual interval.
        recorded_by:
          type: integer
          readOnly: true
        recorded_by_name:
          type: string
          readOnly: true
        voided:
          type: string
          readOnly: true
          title: Voided because
      required:
      - calibrated_on
      - created_at
      - id
      - recorded_by
      - recorded_by_name
      - revision
      - updated_at
      - voided
    EquipmentCalibrationRequest:
      type: object
      properties:
        balance:
          type: integer
          nullable: true
        oven:
          type: integer
          nullable: true
        calibrated_on:
          type: string
          format: date
        calibrated_by:
          type: string
          maxLength: 200
        certificate_number:
          type: string
          maxLength: 100
        due_on:
          type: string
          format: date
          title: Next calibration due on
          description: When empty, after the usual interval.
      required:
      - calibrated_on
    EquipmentDue:
      type: object
      properties:
        duty:
          type: string
          description: equipment-calibration or balance-check
        last_on:
          type: string
          format: date
          nullable: true
        due_on:
          type: string
          format: date
        overdue:
          type: boolean
      required:
      - due_on
      - duty
      - last_on
      - overdue
    EquipmentEvent:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        revision:
          type: integer
          readOnly: true
        kind:
          enum:
          - repair
          - move
          - part-change
          - overhaul
          - thread-check
          - diameter-check
          - recertification
          - pressure-test
          - gauge-check
          - jacket-lag-check
          - jacket-balance-check
          type: string
          description: |-
            * `repair` - Repair
            * `move` - Move
            * `part-change` - Part change
            * `overhaul` - Overhaul
            * `thread-check` - Thread check
            * `diameter-check` - Diameter measurement
            * `recertification` - Recertification
            * `pressure-test` - Pressure test
            * `gauge-check` - Oxygen gauge check
            * `jacket-lag-check` - Jacket lag check
            * `jacket-balance-check` - Jacket balance check
          title: What
        happened_at:
          type: string
          format: date-time
          title: When
          description: Now, when absent.
        passed:
          type: boolean
        firing_count:
          type: integer
          maximum: 100000000
          minimum: 0
          nullable: true
          title: Firings of the bomb by then
        diameter_mm:
          type: number
          nullable: true
          title: Diameter, mm
          description: In mm.
          minimum: 1
          maximum: 1000
        deformation_mm:
          type: number
          nullable: true
          title: Permanent deformation, mm
          description: In mm.
          minimum: 0
          maximum: 100
        notes:
          type: string
          maxLength: 1000
        voided:
          type: string
          readOnly: true
          title: Voided because
        calorimeter:
          type: integer
          description: Needed unless `bomb` is given.
        bomb:
          type: integer
          nullable: true
        recorded_by:
          type: integer
          readOnly: true
        recorded_by_name:
          type: string
          readOnly: true
      required:
      - created_at
      - id
      - kind
      - recorded_by
      - recorded_by_name
      - revision
      - updated_at
      - voided
    EquipmentEventRequest:
      type: object
      properties:
        kind:
          enum:
          - repair
          - move
          - part-change
          - overhaul
          - thread-check
          - diameter-check
          - recertification
          - pressure-test
          - gauge-check
          - jacket-lag-check
          - jacket-balance-check
          type: string
          description: |-
            * `repair` - Repair
            * `move` - Move
            * `part-change` - Part change
            * `overhaul` - Overhaul
            * `thread-check` - Thread check
            * `diameter-check` - Diameter measurement
            * `recertification` - Recertification
            * `pressure-test` - Pressure test
            * `gauge-check` - Oxygen gauge check
            * `jacket-lag-check` - Jacket lag check
            * `jacket-balance-check` - Jacket balance check
          title: What
        happened_at:
          type: string
          format: date-time
          title: When
          description: Now, when absent.
        passed:
          type: boolean
        firing_count:
          type: integer
          maximum: 100000000
          minimum: 0
          nullable: true
          title: Firings of the bomb by then
        diameter_mm:
          type: number
          nullable: true
          title: Diameter, mm
          description: In mm.
          minimum: 1
          maximum: 1000
        deformation_mm:
          type: number
          nullable: true
          title: Permanent deformation, mm
          description: In mm.
          minimum: 0
          maximum: 100
        notes:
          type: string
          maxLength: 1000
        calorimeter:
          type: integer
          description: Needed unless `bomb` is given.
        bomb:
          type: integer
          nullable: true
      required:
      - kind
    EquipmentState:
      type: object
      properties:
        dues:
          type: array
          items:
            $ref: '#/components/schemas/EquipmentDue'
        failed_check:
          type: integer
          nullable: true
          description: The id of a balance's last check, if it failed.
      required:
      - dues
      - failed_check
    ExclusionRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 1000
        evidence:
          enum:
          - soot
          - residue
          type: string
          description: |-
            Needed once a run of a series is fired.

            * `soot` - Soot in the bomb
            * `residue` - Unburned benzoic acid
      required:
      - reason
    FieldError:
      type: object
      properties:
        field:
          type: string
          description: A path such as `runs.0.mass_g`; empty for the whole.
        message:
          type: string
      required:
      - field
      - message
    Finding:
      type: object
      properties:
        code:
          type: string
        severity:
          enum:
          - error
          - warning
          - note
          type: string
          description: |-
            * `error` - error
            * `warning` - warning
            * `note` - note
        clause:
          type: string
        message:
          type: string
          readOnly: true
        where:
          type: string
      required:
      - clause
      - code
      - message
      - severity
      - where
    FindingRequest:
      type: object
      properties:
        code:
          type: string
          minLength: 1
        severity:
          enum:
          - error
          - warning
          - note
          type: string
          description: |-
            * `error` - error
            * `warning` - warning
            * `note` - note
        clause:
          type: string
        where:
          type: string
      required:
      - clause
      - code
      - severity
      - where
    Fitness:
      type: object
      properties:
        id:
          type: integer
          description: The bomb's.
        calorimeter:
          type: integer
        state:
          enum:
          - out-of-service
          - due-soon
          - fit
          type: string
          description: |-
            * `out-of-service` - Out of service
            * `due-soon` - Due soon
            * `fit` - Fit for use
        reasons:
          type: array
          items:
            $ref: '#/components/schemas/FitnessReason'
        calibration:
          type: integer
          nullable: true
        last_check:
          type: integer
          nullable: true
        duties:
          type: array
          items:
            $ref: '#/components/schemas/Duty'
          description: All that will fall due. `stage` is empty while it is far off.
      required:
      - calibration
      - calorimeter
      - duties
      - id
      - last_check
      - reasons
      - state
    FitnessReason:
      type: object
      properties:
        code:
          type: string
        message:
          type: string
        bars_use:
          type: boolean
      required:
      - bars_use
      - code
      - message
    Found:
      type: object
      properties:
        samples:
          type: array
          items:
            $ref: '#/components/schemas/SampleBrief'
          description: Exact numbers and references first, then the newest.
        reports:
          type: array
          items:
            $ref: '#/components/schemas/FoundReport'
        customers:
          type: array
          items:
            $ref: '#/components/schemas/FoundCustomer'
        has_more:
          type: boolean
          description: More match than are given. Send a longer text.
      required:
      - customers
      - has_more
      - reports
      - samples
    FoundCustomer:
      type: object
      properties:
        id:
          type: integer
        name:
          type: string
      required:
      - id
      - name
    FoundReport:
      type: object
      properties:
        id:
          type: integer
        number:
          type: string
        customer:
          type: integer
      required:
      - customer
      - id
      - number
    Head:
      type: object
      properties:
        head:
          type: string
          description: Keep it elsewhere, for `joulebook audit verify --head`.
      required:
      - head
    Heartbeat:
      type: object
      properties:
        last_seen:
          type: string
          format: date-time
          nullable: true
        is_alive:
          type: boolean
      required:
      - is_alive
      - last_seen
    History:
      type: object
      properties:
        calorimeter:
          type: integer
        bomb:
          type: integer
        firings:
          type: integer
        series:
          type: array
          items:
            $ref: '#/components/schemas/HistorySeries'
        runs:
          type: array
          items:
            $ref: '#/components/schemas/HistoryRun'
        checks:
          type: array
          items:
            $ref: '#/components/schemas/ChartPoint'
        events:
          type: array
          items:
            $ref: '#/components/schemas/HistoryEvent'
      required:
      - bomb
      - calorimeter
      - checks
      - events
      - firings
      - runs
      - series
    HistoryEvent:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        kind:
          enum:
          - repair
          - move
          - part-change
          - overhaul
          - thread-check
          - diameter-check
          - recertification
          - pressure-test
          - gauge-check
          - jacket-lag-check
          - jacket-balance-check
          type: string
          description: |-
            * `repair` - Repair
            * `move` - Move
            * `part-change` - Part change
            * `overhaul` - Overhaul
            * `thread-check` - Thread check
            * `diameter-check` - Diameter measurement
            * `recertification` - Recertification
            * `pressure-test` - Pressure test
            * `gauge-check` - Oxygen gauge check
            * `jacket-lag-check` - Jacket lag check
            * `jacket-balance-check` - Jacket balance check
          title: What
        bomb:
          type: integer
          nullable: true
        happened_at:
          type: string
          format: date-time
          title: When
        passed:
          type: boolean
        firing_count:
          type: integer
          maximum: 100000000
          minimum: 0
          nullable: true
          title: Firings of the bomb by then
        notes:
          type: string
          maxLength: 1000
      required:
      - happened_at
      - id
      - kind
    HistoryRun:
      type: object
      properties:
        id:
          type: integer
        calibration:
          type: integer
        fired_at:
          type: string
          format: date-time
        counts:
          type: boolean
        rise_k:
          type: number
          format: double
          nullable: true
          description: In K.
        heat_capacity_j_k:
          type: number
          format: double
          nullable: true
          description: In J/K.
        cooling_constant_per_min:
          type: number
          format: double
          nullable: true
          description: In 1/min.
      required:
      - calibration
      - cooling_constant_per_min
      - counts
      - fired_at
      - heat_capacity_j_k
      - id
      - rise_k
    HistorySeries:
      type: object
      properties:
        id:
          type: integer
        status:
          enum:
          - open
          - accepted
          - failed
          - withdrawn
          type: string
          description: |-
            * `open` - Open
            * `accepted` - Accepted
            * `failed` - Failed
            * `withdrawn` - Withdrawn
        valid_from:
          type: string
          format: date
          nullable: true
        due_on:
          type: string
          format: date
          nullable: true
        heat_capacity_j_k:
          type: number
          format: double
          nullable: true
          description: In J/K.
        sd_j_k:
          type: number
          format: double
          nullable: true
          description: In J/K.
        run_count:
          type: integer
          nullable: true
        shift_pct:
          type: number
          format: double
          nullable: true
          description: In %.
        shift_limit_pct:
          type: number
          format: double
          description: In %.
      required:
      - due_on
      - heat_capacity_j_k
      - id
      - run_count
      - sd_j_k
      - shift_limit_pct
      - shift_pct
      - status
      - valid_from
    Impact:
      type: object
      properties:
        since:
          type: string
          format: date-time
          nullable: true
          description: 'For a failed check: when the last good one was fired.'
        until:
          type: string
          format: date-time
          nullable: true
          description: 'For a failed check: when its lock-out ended.'
        good_checks:
          type: array
          items:
            type: integer
          readOnly: true
        other_calibrations:
          type: array
          items:
            type: integer
          readOnly: true
        totals:
          type: object
          additionalProperties:
            type: integer
          description: Runs, samples, reports and customers.
        customers:
          type: array
          items:
            $ref: '#/components/schemas/TouchedCustomer'
      required:
      - customers
      - good_checks
      - other_calibrations
      - since
      - totals
      - until
    Import:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        status:
          enum:
          - checking
          - attention
          - ready
          - importing
          - done
          - cancelled
          type: string
          description: |-
            * `checking` - Being checked
            * `attention` - Needs attention
            * `ready` - Ready to import
            * `importing` - Being imported
            * `done` - Imported
            * `cancelled` - Cancelled
        analyst:
          type: integer
        analyst_name:
          type: string
          readOnly: true
        folder:
          type: string
          title: Watched folder
          maxLength: 500
        reason:
          type: string
          title: Reason for corrections
          maxLength: 1000
        file_names:
          type: string
          readOnly: true
        percent_done:
          type: integer
          readOnly: true
        files:
          type: array
          items:
            $ref: '#/components/schemas/ImportFile'
          readOnly: true
      required:
      - analyst
      - analyst_name
      - created_at
      - file_names
      - files
      - id
      - percent_done
      - revision
      - updated_at
    ImportBomb:
      type: object
      properties:
        calorimeter:
          type: string
        bomb:
          type: string
      required:
      - bomb
      - calorimeter
    ImportBombRequest:
      type: object
      properties:
        calorimeter:
          type: string
          minLength: 1
        bomb:
          type: string
          minLength: 1
      required:
      - bomb
      - calorimeter
    ImportColumn:
      type: object
      properties:
        number:
          type: integer
        heading:
          type: string
        field:
          type: string
          description: Empty if the column is left out.
        unit:
          type: string
        proposal:
          type: string
          description: What it may hold. It is used only if you send it.
        examples:
          type: array
          items:
            type: string
      required:
      - examples
      - field
      - heading
      - number
      - unit
    ImportColumnRequest:
      type: object
      properties:
        number:
          type: integer
        heading:
          type: string
        field:
          type: string
          description: Empty if the column is left out.
        unit:
          type: string
        proposal:
          type: string
          minLength: 1
          description: What it may hold. It is used only if you send it.
        examples:
          type: array
          items:
            type: string
      required:
      - examples
      - field
      - heading
      - number
      - unit
    ImportFile:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        batch:
          type: integer
          readOnly: true
          title: Import
        name:
          type: string
          readOnly: true
        sha256:
          type: string
          readOnly: true
        size_bytes:
          type: integer
          readOnly: true
        kind:
          enum:
          - trace
          - runs
          - parr
          - samples
          - analyses
          - weighings
          - ''
          type: string
          description: |-
            * `trace` - A temperature trace
            * `runs` - A table of runs
            * `parr` - A Parr run file
            * `samples` - A table of samples
            * `analyses` - A table of analyses
            * `weighings` - A table of weighings
          title: Kind of file
        profile:
          type: integer
          nullable: true
        calorimeter:
          type: integer
          nullable: true
        bomb:
          type: integer
          nullable: true
        sample:
          type: integer
          nullable: true
        calibration:
          type: integer
          nullable: true
          title: Calibration series
        customer:
          type: integer
          nullable: true
        method:
          type: string
          maxLength: 40
        fired_at:
          type: string
          format: date-time
          nullable: true
          title: Fired
        left_out:
          type: boolean
        preview:
          allOf:
          - $ref: '#/components/schemas/ImportPreview'
          readOnly: true
        sample_ids:
          type: array
          items:
            type: integer
            maximum: 9223372036854775807
            minimum: -9223372036854775808
            format: int64
          readOnly: true
          title: Samples
        mass_g:
          type: number
          nullable: true
          description: Mass, g
        fuse_j:
          type: number
          nullable: true
          description: Heat of the fuse, J
        fuse_cal:
          type: number
          nullable: true
          description: Heat of the fuse, cal
        ignition_j:
          type: number
          nullable: true
          description: Ignition energy, J
        ignition_cal:
          type: number
          nullable: true
          description: Ignition energy, cal
        nitric_j:
          type: number
          nullable: true
          description: Heat of nitric acid, J
        nitric_cal:
          type: number
          nullable: true
          description: Heat of nitric acid, cal
        encoding:
          enum:
          - utf-8
          - utf-16-le
          - utf-16-be
          - windows-1252
          - windows-1251
          - gb18030
          - windows-1250
          - windows-1253
          - windows-1254
          - cp850
          - cp866
          - koi8-r
          - mac-roman
          - cp932
          - cp949
          - big5
          - ''
          type: string
          description: |-
            * `utf-8` - utf-8
            * `utf-16-le` - utf-16-le
            * `utf-16-be` - utf-16-be
            * `windows-1252` - windows-1252
            * `windows-1251` - windows-1251
            * `gb18030` - gb18030
            * `windows-1250` - windows-1250
            * `windows-1253` - windows-1253
            * `windows-1254` - windows-1254
            * `cp850` - cp850
            * `cp866` - cp866
            * `koi8-r` - koi8-r
            * `mac-roman` - mac-roman
            * `cp932` - cp932
            * `cp949` - cp949
            * `big5` - big5
        decimal_mark:
          enum:
          - point
          - comma
          - ''
          type: string
          description: |-
            * `point` - point
            * `comma` - comma
        date_order:
          enum:
          - dmy
          - mdy
          - ymd
          - ''
          type: string
          description: |-
            * `dmy` - dmy
            * `mdy` - mdy
            * `ymd` - ymd
        time_unit:
          enum:
          - s
          - min
          - ms
          - h
          - ''
          type: string
          description: |-
            * `s` - s
            * `min` - min
            * `ms` - ms
            * `h` - h
        temperature_unit:
          enum:
          - C
          - F
          - K
          - ''
          type: string
          description: |-
            * `C` - C
            * `F` - F
            * `K` - K
        basis:
          enum:
          - analysis
          - dry
          - as_received
          - dry_ash_free
          - ''
          type: string
          description: |-
            * `analysis` - analysis
            * `dry` - dry
            * `as_received` - as_received
            * `dry_ash_free` - dry_ash_free
        moisture:
          enum:
          - total
          - analysis
          - ''
          type: string
          description: |-
            * `total` - total
            * `analysis` - analysis
        fractions:
          enum:
          - 'yes'
          - 'no'
          - ''
          type: string
          description: |-
            * `yes` - yes
            * `no` - no
        hydrogen_includes_moisture:
          enum:
          - 'yes'
          - 'no'
          - ''
          type: string
          description: |-
            * `yes` - yes
            * `no` - no
        ashing_c:
          enum:
          - '550'
          - '575'
          - '710'
          - '750'
          - '815'
          - ''
          type: string
          description: |-
            * `550` - 550
            * `575` - 575
            * `710` - 710
            * `750` - 750
            * `815` - 815
        duplicates:
          enum:
          - 'yes'
          - 'no'
          - ''
          type: string
          description: |-
            * `yes` - yes
            * `no` - no
        named_sample:
          enum:
          - file
          - chosen
          - ''
          type: string
          description: |-
            * `file` - file
            * `chosen` - chosen
        unnamed_rows:
          enum:
          - above
          - none
          - ''
          type: string
          description: |-
            * `above` - above
            * `none` - none
        sheet:
          type: string
          maxLength: 100
        part:
          type: string
          maxLength: 100
        columns:
          type: object
          additionalProperties:
            type: string
          description: From a heading, or `#3`, to `field` or `field:unit`. Empty
            leaves it out.
      required:
      - batch
      - created_at
      - id
      - name
      - preview
      - revision
      - sample_ids
      - sha256
      - size_bytes
      - updated_at
    ImportPreview:
      type: object
      description: Empty until the file has been checked.
      properties:
        kind:
          enum:
          - trace
          - runs
          - parr
          - samples
          - analyses
          - weighings
          type: string
          description: |-
            Absent if the table was not recognised.

            * `trace` - A temperature trace
            * `runs` - A table of runs
            * `parr` - A Parr run file
            * `samples` - A table of samples
            * `analyses` - A table of analyses
            * `weighings` - A table of weighings
        already_in:
          type: integer
          description: The import that has already taken this file.
        encoding:
          type: string
        separator:
          type: string
        sheet:
          type: string
        header_row:
          type: integer
          nullable: true
        row_count:
          type: integer
        columns:
          type: array
          items:
            $ref: '#/components/schemas/ImportColumn'
        rows:
          type: array
          items:
            $ref: '#/components/schemas/ImportRow'
          description: The first few.
        counts:
          type: object
          additionalProperties:
            type: integer
          description: Rows by outcome.
        notes:
          type: array
          items:
            type: string
        problem_count:
          type: integer
        problems:
          type: array
          items:
            $ref: '#/components/schemas/ImportProblem'
          description: The first 10 000.
        question:
          allOf:
          - $ref: '#/components/schemas/ImportQuestion'
          nullable: true
        open_questions:
          type: array
          items:
            $ref: '#/components/schemas/ImportQuestion'
          description: The import does not wait for these.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/ImportWarning'
        bombs:
          type: array
          items:
            $ref: '#/components/schemas/ImportBomb'
          description: Those that its runs are given.
        reading_count:
          type: integer
        units:
          type: object
          additionalProperties:
            type: string
          description: Of a trace, in the file.
        readings:
          type: array
          items:
            type: array
            items:
              type: number
              format: double
          description: 'Thinned out: [minutes, °C].'
    ImportPreviewRequest:
      type: object
      description: Empty until the file has been checked.
      properties:
        kind:
          enum:
          - trace
          - runs
          - parr
          - samples
          - analyses
          - weighings
          type: string
          description: |-
            Absent if the table was not recognised.

            * `trace` - A temperature trace
            * `runs` - A table of runs
            * `parr` - A Parr run file
            * `samples` - A table of samples
            * `analyses` - A table of analyses
            * `weighings` - A table of weighings
        already_in:
          type: integer
          description: The import that has already taken this file.
        encoding:
          type: string
        separator:
          type: string
        sheet:
          type: string
        header_row:
          type: integer
          nullable: true
        row_count:
          type: integer
        columns:
          type: array
          items:
            $ref: '#/components/schemas/ImportColumnRequest'
        rows:
          type: array
          items:
            $ref: '#/components/schemas/ImportRowRequest'
          description: The first few.
        counts:
          type: object
          additionalProperties:
            type: integer
          description: Rows by outcome.
        notes:
          type: array
          items:
            type: string
            minLength: 1
        problem_count:
          type: integer
        problems:
          type: array
          items:
            $ref: '#/components/schemas/ImportProblemRequest'
          description: The first 10 000.
        question:
          allOf:
          - $ref: '#/components/schemas/ImportQuestionRequest'
          nullable: true
        open_questions:
          type: array
          items:
            $ref: '#/components/schemas/ImportQuestionRequest'
          description: The import does not wait for these.
        warnings:
          type: array
          items:
            $ref: '#/components/schemas/ImportWarningRequest'
        bombs:
          type: array
          items:
            $ref: '#/components/schemas/ImportBombRequest'
          description: Those that its runs are given.
        reading_count:
          type: integer
        units:
          type: object
          additionalProperties:
            type: string
            minLength: 1
          description: Of a trace, in the file.
        readings:
          type: array
          items:
            type: array
            items:
              type: number
              format: double
          description: 'Thinned out: [minutes, °C].'
    ImportProblem:
      type: object
      properties:
        row:
          type: integer
          nullable: true
          description: Counted from 1, as in an editor.
        column:
          type: string
        message:
          type: string
      required:
      - column
      - message
      - row
    ImportProblemRequest:
      type: object
      properties:
        row:
          type: integer
          nullable: true
          description: Counted from 1, as in an editor.
        column:
          type: string
        message:
          type: string
          minLength: 1
      required:
      - column
      - message
      - row
    ImportProfile:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        name:
          type: string
          maxLength: 100
        calorimeter:
          type: integer
          nullable: true
        bomb:
          type: integer
          nullable: true
        in_use:
          type: boolean
        kind:
          enum:
          - trace
          - runs
          - parr
          - samples
          - analyses
          - weighings
          - ''
          type: string
          description: |-
            * `trace` - A temperature trace
            * `runs` - A table of runs
            * `parr` - A Parr run file
            * `samples` - A table of samples
            * `analyses` - A table of analyses
            * `weighings` - A table of weighings
          readOnly: true
          title: Kind of file
        headings:
          readOnly: true
        hints:
          readOnly: true
          title: How to read it
        constants:
          readOnly: true
          title: Values for every run
      required:
      - constants
      - created_at
      - headings
      - hints
      - id
      - kind
      - name
      - revision
      - updated_at
    ImportQuestion:
      type: object
      properties:
        hint:
          type: string
          description: The key of the file that would settle it.
        choices:
          type: array
          items:
            type: string
          description: For `columns`, each reads `#3=field:unit`.
        message:
          type: string
      required:
      - choices
      - hint
    ImportQuestionRequest:
      type: object
      properties:
        hint:
          type: string
          minLength: 1
          description: The key of the file that would settle it.
        choices:
          type: array
          items:
            type: string
            minLength: 1
          description: For `columns`, each reads `#3=field:unit`.
        message:
          type: string
          minLength: 1
      required:
      - choices
      - hint
    ImportRow:
      type: object
      properties:
        row:
          type: integer
          nullable: true
        outcome:
          enum:
          - new
          - updated
          - known
          - problem
          type: string
          description: |-
            * `new` - new
            * `updated` - updated
            * `known` - known
            * `problem` - problem
        record:
          type: string
        url:
          type: string
          description: The record's page, once it exists.
        values:
          type: object
          additionalProperties:
            type: string
      required:
      - outcome
      - record
      - row
      - url
      - values
    ImportRowRequest:
      type: object
      properties:
        row:
          type: integer
          nullable: true
        outcome:
          enum:
          - new
          - updated
          - known
          - problem
          type: string
          description: |-
            * `new` - new
            * `updated` - updated
            * `known` - known
            * `problem` - problem
        record:
          type: string
        url:
          type: string
          description: The record's page, once it exists.
        values:
          type: object
          additionalProperties:
            type: string
            minLength: 1
      required:
      - outcome
      - record
      - row
      - url
      - values
    ImportSummary:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        status:
          enum:
          - checking
          - attention
          - ready
          - importing
          - done
          - cancelled
          type: string
          description: |-
            * `checking` - Being checked
            * `attention` - Needs attention
            * `ready` - Ready to import
            * `importing` - Being imported
            * `done` - Imported
            * `cancelled` - Cancelled
        analyst:
          type: integer
        analyst_name:
          type: string
          readOnly: true
        folder:
          type: string
          title: Watched folder
          maxLength: 500
        reason:
          type: string
          title: Reason for corrections
          maxLength: 1000
        file_names:
          type: string
          readOnly: true
      required:
      - analyst
      - analyst_name
      - created_at
      - file_names
      - id
      - revision
      - updated_at
    ImportWarning:
      type: object
      properties:
        message:
          type: string
        url:
          type: string
          description: The page on which to put it right, if there is one.
      required:
      - message
      - url
    ImportWarningRequest:
      type: object
      properties:
        message:
          type: string
          minLength: 1
        url:
          type: string
          description: The page on which to put it right, if there is one.
      required:
      - message
      - url
    InUnits:
      type: object
      properties:
        j_g:
          type: number
          format: double
          description: In J/g.
        mj_kg:
          type: number
          format: double
          description: In MJ/kg.
        cal_g:
          type: number
          format: double
          description: In cal/g.
        btu_lb:
          type: number
          format: double
          description: In Btu/lb.
        kwh_kg:
          type: number
          format: double
          description: In kWh/kg.
        kcal_kg:
          type: number
          format: double
          description: Results of release 0.1 lack it. In kcal/kg.
      required:
      - btu_lb
      - cal_g
      - j_g
      - kwh_kg
      - mj_kg
    InputUncertainties:
      type: object
      properties:
        benzoic_acid_j_g:
          type: number
          nullable: true
          description: Benzoic acid, where its certificate gives none, J/g
        calibration_pct:
          type: number
          nullable: true
          description: Heat capacity, where its scatter is not known, %
        ignition_j:
          type: number
          nullable: true
          description: Fuse, wire and ignition, J
        nitric_j:
          type: number
          nullable: true
          description: Acid correction, J
        aid_pct:
          type: number
          nullable: true
          description: Calorific value of an aid, relative, %
        sulfur_pct:
          type: number
          nullable: true
          description: Sulfur, %
        moisture_analysis_pct:
          type: number
          nullable: true
          description: Moisture in the analysis sample, %
        moisture_total_pct:
          type: number
          nullable: true
          description: Total moisture, %
        hydrogen_pct:
          type: number
          nullable: true
          description: Hydrogen, %
        oxygen_pct:
          type: number
          nullable: true
          description: Oxygen, %
        nitrogen_pct:
          type: number
          nullable: true
          description: Nitrogen, %
        ash_pct:
          type: number
          nullable: true
          description: Ash, %
        carbon_pct:
          type: number
          nullable: true
          description: Carbon, %
        estimated_hydrogen_pct:
          type: number
          nullable: true
          description: Hydrogen, default or estimated, %
        estimated_oxygen_pct:
          type: number
          nullable: true
          description: Oxygen, default or estimated, %
    InputUncertaintiesRequest:
      type: object
      properties:
        benzoic_acid_j_g:
          type: number
          nullable: true
          description: Benzoic acid, where its certificate gives none, J/g
        calibration_pct:
          type: number
          nullable: true
          description: Heat capacity, where its scatter is not known, %
        ignition_j:
          type: number
          nullable: true
          description: Fuse, wire and ignition, J
        nitric_j:
          type: number
          nullable: true
          description: Acid correction, J
        aid_pct:
          type: number
          nullable: true
          description: Calorific value of an aid, relative, %
        sulfur_pct:
          type: number
          nullable: true
          description: Sulfur, %
        moisture_analysis_pct:
          type: number
          nullable: true
          description: Moisture in the analysis sample, %
        moisture_total_pct:
          type: number
          nullable: true
          description: Total moisture, %
        hydrogen_pct:
          type: number
          nullable: true
          description: Hydrogen, %
        oxygen_pct:
          type: number
          nullable: true
          description: Oxygen, %
        nitrogen_pct:
          type: number
          nullable: true
          description: Nitrogen, %
        ash_pct:
          type: number
          nullable: true
          description: Ash, %
        carbon_pct:
          type: number
          nullable: true
          description: Carbon, %
        estimated_hydrogen_pct:
          type: number
          nullable: true
          description: Hydrogen, default or estimated, %
        estimated_oxygen_pct:
          type: number
          nullable: true
          description: Oxygen, default or estimated, %
    Inspection:
      type: object
      properties:
        kind:
          enum:
          - repair
          - move
          - part-change
          - overhaul
          - thread-check
          - diameter-check
          - recertification
          - pressure-test
          - gauge-check
          - jacket-lag-check
          - jacket-balance-check
          type: string
          description: |-
            * `repair` - Repair
            * `move` - Move
            * `part-change` - Part change
            * `overhaul` - Overhaul
            * `thread-check` - Thread check
            * `diameter-check` - Diameter measurement
            * `recertification` - Recertification
            * `pressure-test` - Pressure test
            * `gauge-check` - Oxygen gauge check
            * `jacket-lag-check` - Jacket lag check
            * `jacket-balance-check` - Jacket balance check
        due_on:
          type: string
          format: date
          nullable: true
        firings_left:
          type: integer
          nullable: true
        overdue:
          type: boolean
        bars_use:
          type: boolean
          description: The bomb should not be filled.
      required:
      - bars_use
      - due_on
      - firings_left
      - kind
      - overdue
    IssueRequest:
      type: object
      properties:
        samples:
          type: array
          items:
            type: integer
          description: Approved samples of one customer.
          maxItems: 200
          minItems: 1
        language:
          enum:
          - en
          - ru
          - ''
          type: string
          description: |-
            By default the customer's; else the standard's, such as Russian under GOST.

            * `en` - English
            * `ru` - Русский
        unit:
          enum:
          - j_g
          - mj_kg
          - cal_g
          - btu_lb
          - kwh_kg
          - kcal_kg
          - ''
          type: string
          description: |-
            By default the customer's. The method's own unit is always given too.

            * `j_g` - J/g
            * `mj_kg` - MJ/kg
            * `cal_g` - cal/g
            * `btu_lb` - Btu/lb
            * `kwh_kg` - kWh/kg
            * `kcal_kg` - kcal/kg
        with_all_values:
          type: boolean
          description: Every value on every basis.
        with_conformity:
          type: boolean
          description: Judge by the customer's specifications. True by default.
        with_sheet:
          type: boolean
          description: Attach the calculation sheet.
        mail:
          type: boolean
          description: Mail it to the customer's `report_emails`. Whoever got a replaced
            one always gets it.
      required:
      - samples
    IssuedToken:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        user:
          type: integer
          title: Person
        user_name:
          type: string
          readOnly: true
        name:
          type: string
          description: The audit trail shows it beside each change.
          maxLength: 100
        read_only:
          type: boolean
        state:
          enum:
          - active
          - expired
          - revoked
          type: string
          description: |-
            * `active` - Active
            * `expired` - Expired
            * `revoked` - Revoked
          readOnly: true
        parent:
          type: integer
          nullable: true
          title: Made with
        expires_at:
          type: string
          format: date-time
          title: Expires
        revoked_at:
          type: string
          format: date-time
          nullable: true
          title: Revoked
        last_used_at:
          type: string
          format: date-time
          nullable: true
          title: Last used
        token:
          type: string
          readOnly: true
          nullable: true
          description: 'Shown once: null in a replay.'
      required:
      - created_at
      - expires_at
      - id
      - name
      - revision
      - state
      - token
      - updated_at
      - user
      - user_name
    Laboratory:
      type: object
      properties:
        time_zone:
          type: string
          description: An IANA name such as `Europe/Helsinki`.
        uncertainties:
          allOf:
          - $ref: '#/components/schemas/InputUncertainties'
          description: Standard uncertainties. Replaces the whole set; one left out
            takes its default.
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        revision:
          type: integer
          readOnly: true
        name:
          type: string
          maxLength: 200
        address:
          type: string
          description: Reports give it as the place of testing.
          maxLength: 500
        contact:
          type: string
          description: Telephone, mail or web site.
          maxLength: 200
        accreditation:
          type: string
          maxLength: 200
        paper:
          enum:
          - a4
          - us-letter
          type: string
          description: |-
            * `a4` - A4
            * `us-letter` - Letter
          title: Paper size
        energy_unit:
          enum:
          - j
          - cal
          type: string
          description: |-
            * `j` - J
            * `cal` - cal
          title: Unit of heat
        value_unit:
          enum:
          - j_g
          - mj_kg
          - cal_g
          - btu_lb
          - kwh_kg
          - kcal_kg
          type: string
          description: |-
            * `j_g` - J/g
            * `mj_kg` - MJ/kg
            * `cal_g` - cal/g
            * `btu_lb` - Btu/lb
            * `kwh_kg` - kWh/kg
            * `kcal_kg` - kcal/kg
          title: Unit of calorific value
        temperature_unit:
          enum:
          - c
          - f
          type: string
          description: |-
            * `c` - °C
            * `f` - °F
          title: Unit of temperature
        pressure_unit:
          enum:
          - mpa
          - atm
          type: string
          description: |-
            * `mpa` - MPa
            * `atm` - atm
          title: Unit of pressure
        allow_own_approval:
          type: boolean
          title: People may approve their own work
          description: For a one-person laboratory. Each such signature says so.
        require_totp:
          type: boolean
          title: Everyone must use an authenticator app
        is_demo:
          type: boolean
          readOnly: true
          title: Simulated demo
        logo:
          type: integer
          readOnly: true
          nullable: true
      required:
      - address
      - created_at
      - is_demo
      - logo
      - name
      - revision
      - updated_at
    Limits:
      type: object
      properties:
        calibration_runs:
          type: number
          nullable: true
          description: Calibration runs
        calibration_runs_line:
          type: number
          nullable: true
          description: Calibration runs for a line
        calibration_days_min:
          type: number
          nullable: true
          description: Days of a series, at least
        calibration_days_max:
          type: number
          nullable: true
          description: Days of a series, at most
        calibration_sd_pct:
          type: number
          nullable: true
          description: Relative standard deviation of a series, at most, %
        calibration_sd_j_k:
          type: number
          nullable: true
          description: Standard deviation of a series, at most, J/K
        calibration_shift_pct:
          type: number
          nullable: true
          description: Shift from the previous calibration, at most, %
        recalibration_months:
          type: number
          nullable: true
          description: Months between calibrations
        pellet_min_g:
          type: number
          nullable: true
          description: Benzoic acid pellet, at least, g
        pellet_max_g:
          type: number
          nullable: true
          description: Benzoic acid pellet, at most, g
        rise_range_pct:
          type: number
          nullable: true
          description: Valid range either side of the mean temperature rise, %
        oxygen_min_mpa:
          type: number
          nullable: true
          description: Oxygen pressure, at least, MPa
        oxygen_max_mpa:
          type: number
          nullable: true
          description: Oxygen pressure, at most, MPa
        oxygen_discard_mpa:
          type: number
          nullable: true
          description: Oxygen pressure above which a run is discarded, MPa
        main_period_max_min:
          type: number
          nullable: true
          description: Main period, at most, min
        aid_share_max_pct:
          type: number
          nullable: true
          description: Share of the heat from aids, at most, %
        fuel_runs:
          type: number
          nullable: true
          description: Runs of a fuel
        repeatability_j_g:
          type: number
          nullable: true
          description: Repeatability limit r, J/g
        repeatability_pct:
          type: number
          nullable: true
          description: Relative repeatability limit, %
        repeatability_tolerated_pct:
          type: number
          nullable: true
          description: Relative difference below which duplicates pass with a warning,
            %
        repeatability_warning_j_g:
          type: number
          nullable: true
          description: Difference of duplicates that draws a warning, J/g
        reproducibility_j_g:
          type: number
          nullable: true
          description: Reproducibility limit R, J/g
    LimitsRequest:
      type: object
      properties:
        calibration_runs:
          type: number
          nullable: true
          description: Calibration runs
        calibration_runs_line:
          type: number
          nullable: true
          description: Calibration runs for a line
        calibration_days_min:
          type: number
          nullable: true
          description: Days of a series, at least
        calibration_days_max:
          type: number
          nullable: true
          description: Days of a series, at most
        calibration_sd_pct:
          type: number
          nullable: true
          description: Relative standard deviation of a series, at most, %
        calibration_sd_j_k:
          type: number
          nullable: true
          description: Standard deviation of a series, at most, J/K
        calibration_shift_pct:
          type: number
          nullable: true
          description: Shift from the previous calibration, at most, %
        recalibration_months:
          type: number
          nullable: true
          description: Months between calibrations
        pellet_min_g:
          type: number
          nullable: true
          description: Benzoic acid pellet, at least, g
        pellet_max_g:
          type: number
          nullable: true
          description: Benzoic acid pellet, at most, g
        rise_range_pct:
          type: number
          nullable: true
          description: Valid range either side of the mean temperature rise, %
        oxygen_min_mpa:
          type: number
          nullable: true
          description: Oxygen pressure, at least, MPa
        oxygen_max_mpa:
          type: number
          nullable: true
          description: Oxygen pressure, at most, MPa
        oxygen_discard_mpa:
          type: number
          nullable: true
          description: Oxygen pressure above which a run is discarded, MPa
        main_period_max_min:
          type: number
          nullable: true
          description: Main period, at most, min
        aid_share_max_pct:
          type: number
          nullable: true
          description: Share of the heat from aids, at most, %
        fuel_runs:
          type: number
          nullable: true
          description: Runs of a fuel
        repeatability_j_g:
          type: number
          nullable: true
          description: Repeatability limit r, J/g
        repeatability_pct:
          type: number
          nullable: true
          description: Relative repeatability limit, %
        repeatability_tolerated_pct:
          type: number
          nullable: true
          description: Relative difference below which duplicates pass with a warning,
            %
        repeatability_warning_j_g:
          type: number
          nullable: true
          description: Difference of duplicates that draws a warning, J/g
        reproducibility_j_g:
          type: number
          nullable: true
          description: Reproducibility limit R, J/g
    Lockout:
      type: object
      properties:
        started_at:
          type: string
          format: date-time
        ended_at:
          type: string
          format: date-time
          nullable: true
        cause:
          type: string
      required:
      - cause
      - ended_at
      - started_at
    LockoutRequest:
      type: object
      properties:
        started_at:
          type: string
          format: date-time
        ended_at:
          type: string
          format: date-time
          nullable: true
        cause:
          type: string
      required:
      - cause
      - ended_at
      - started_at
    LogoRequest:
      type: object
      properties:
        logo:
          type: string
          format: binary
          description: PNG or JPEG, at most 1 MB.
      required:
      - logo
    Mailing:
      type: object
      properties:
        address:
          type: string
          format: email
          maxLength: 254
        kind:
          enum:
          - report
          - withdrawal
          type: string
          description: |-
            * `report` - The report
            * `withdrawal` - Notice of withdrawal
        state:
          enum:
          - pending
          - sent
          - failed
          - cancelled
          type: string
          description: |-
            * `pending` - Waiting to be sent
            * `sent` - Sent
            * `failed` - Not delivered
            * `cancelled` - Cancelled
          title: Status
        sent_at:
          type: string
          format: date-time
          nullable: true
          title: Sent
        failures:
          type: integer
          maximum: 32767
          minimum: 0
          title: Failed attempts
        error:
          type: string
          title: Last error
      required:
      - address
    Method:
      type: object
      properties:
        id:
          type: string
          description: The key, which a sample names as its `method`.
        key:
          type: string
        version:
          type: integer
        designation:
          type: string
        based_on:
          type: string
          description: Its own key, for a built-in method.
        acid_routes:
          type: array
          items:
            type: string
        usual_unit:
          type: string
        limits:
          $ref: '#/components/schemas/Limits'
        constants:
          type: object
          additionalProperties:
            type: number
          description: Only the laboratory's own.
        default_compositions:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              type: number
          description: By the key of a default composition, in % of the dry, ash-free
            fuel.
        rounding:
          type: object
          additionalProperties:
            type: number
          description: 'The step to which values are reported, by unit: j_g, mj_kg,
            cal_g, btu_lb, kwh_kg, kcal_kg.'
      required:
      - acid_routes
      - based_on
      - constants
      - default_compositions
      - designation
      - id
      - key
      - limits
      - rounding
      - usual_unit
      - version
    MethodList:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Method'
        next:
          type: string
          nullable: true
      required:
      - next
      - results
    MethodVerdict:
      type: object
      properties:
        method:
          type: string
        is_met:
          type: boolean
        runs_needed:
          type: integer
        objections:
          type: array
          items:
            $ref: '#/components/schemas/Finding'
      required:
      - is_met
      - method
      - objections
      - runs_needed
    MethodVerdictRequest:
      type: object
      properties:
        method:
          type: string
          minLength: 1
        is_met:
          type: boolean
        runs_needed:
          type: integer
        objections:
          type: array
          items:
            $ref: '#/components/schemas/FindingRequest'
      required:
      - is_met
      - method
      - objections
      - runs_needed
    Move:
      type: object
      properties:
        kind:
          enum:
          - gross_v
          - gross_p
          - net_v
          - net_p
          type: string
          description: |-
            * `gross_v` - gross_v
            * `gross_p` - gross_p
            * `net_v` - net_v
            * `net_p` - net_p
        basis:
          enum:
          - analysis
          - dry
          - as_received
          - dry_ash_free
          type: string
          description: |-
            * `analysis` - analysis
            * `dry` - dry
            * `as_received` - as_received
            * `dry_ash_free` - dry_ash_free
        value_j_g:
          type: number
          format: double
          description: In J/g.
        expanded_uncertainty_j_g:
          type: number
          format: double
          nullable: true
          description: In J/g.
        other_j_g:
          type: number
          format: double
          nullable: true
          description: Under the other calibration, where that gives a value. In J/g.
        move_j_g:
          type: number
          format: double
          nullable: true
          description: In J/g.
        beyond_uncertainty:
          type: boolean
          nullable: true
      required:
      - basis
      - beyond_uncertainty
      - expanded_uncertainty_j_g
      - kind
      - move_j_g
      - other_j_g
      - value_j_g
    NewMethodRequest:
      type: object
      properties:
        designation:
          type: string
          minLength: 1
          maxLength: 120
        limits:
          allOf:
          - $ref: '#/components/schemas/LimitsRequest'
          description: Null restores the built-in method's limit.
        constants:
          allOf:
          - $ref: '#/components/schemas/ConstantsRequest'
          description: Null restores the built-in method's constant.
        default_compositions:
          type: object
          additionalProperties:
            allOf:
            - $ref: '#/components/schemas/DefaultCompositionRequest'
            nullable: true
          description: By the key of a default composition, in % of the dry, ash-free
            fuel.
        rounding:
          type: object
          additionalProperties:
            type: number
            nullable: true
          description: 'The step to which values are reported, by unit: j_g, mj_kg,
            cal_g, btu_lb, kwh_kg, kcal_kg.'
        key:
          type: string
          minLength: 1
          maxLength: 40
          pattern: ^[-a-zA-Z0-9_]+$
        based_on:
          enum:
          - iso-1928
          - is-1350-2
          - en-14918
          - gost-33106
          - astm-e711
          - canmet-78-59
          type: string
          description: |-
            * `iso-1928` - iso-1928
            * `is-1350-2` - is-1350-2
            * `en-14918` - en-14918
            * `gost-33106` - gost-33106
            * `astm-e711` - astm-e711
            * `canmet-78-59` - canmet-78-59
      required:
      - based_on
      - designation
      - key
    NewNonconformityRequest:
      type: object
      properties:
        description:
          type: string
          minLength: 1
          description: What happened.
          maxLength: 1000
        samples:
          type: array
          items:
            type: integer
        calorimeter:
          type: integer
          nullable: true
        bomb:
          type: integer
          nullable: true
        balance:
          type: integer
          nullable: true
        since:
          type: string
          format: date-time
          nullable: true
          title: From
        until:
          type: string
          format: date-time
          nullable: true
        cause:
          type: string
          maxLength: 1000
        action:
          type: string
          title: Corrective action
          maxLength: 1000
        customer_told:
          type: boolean
          nullable: true
          title: Customers were told
      required:
      - description
    NewTokenRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        days:
          type: integer
          maximum: 730
          minimum: 1
          default: 365
        read_only:
          type: boolean
          default: false
        user:
          type: integer
          description: An administrator may name someone who has never signed in,
            such as a system.
      required:
      - name
    Nonconformity:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        subject:
          type: string
          readOnly: true
        kind:
          enum:
          - failed-check
          - calibration-withdrawn
          - lot-recalled
          - lot-corrected
          - late-change
          - balance-check
          - proficiency-test
          - release-check
          - manual
          type: string
          description: |-
            * `failed-check` - Failed check
            * `calibration-withdrawn` - Withdrawn calibration
            * `lot-recalled` - Recalled lot
            * `lot-corrected` - Corrected lot
            * `late-change` - Repair or change logged late
            * `balance-check` - Failed balance check
            * `proficiency-test` - Failed proficiency test
            * `release-check` - New finding on a valid report
            * `manual` - Opened by a QA manager
          readOnly: true
        status:
          enum:
          - open
          - closed
          type: string
          description: |-
            * `open` - Open
            * `closed` - Closed
          readOnly: true
        description:
          type: string
          readOnly: true
          title: What happened
        opened_by:
          type: integer
          readOnly: true
          nullable: true
        opened_by_name:
          type: string
          readOnly: true
          nullable: true
        failed_check:
          type: integer
          readOnly: true
          nullable: true
          title: Check
        calibration:
          type: integer
          readOnly: true
          nullable: true
        lot:
          type: integer
          readOnly: true
          nullable: true
          title: Reference material
        event:
          type: integer
          readOnly: true
          nullable: true
          title: Log entry
        balance_check:
          type: integer
          readOnly: true
          nullable: true
        proficiency_test:
          type: integer
          readOnly: true
          nullable: true
        source_retracted:
          type: boolean
          readOnly: true
          title: The record that opened it no longer applies
        calorimeter:
          type: integer
          readOnly: true
          nullable: true
        bomb:
          type: integer
          readOnly: true
          nullable: true
        balance:
          type: integer
          readOnly: true
          nullable: true
        since:
          type: string
          format: date-time
          readOnly: true
          nullable: true
          title: From
        until:
          type: string
          format: date-time
          readOnly: true
          nullable: true
        calibration_ids:
          type: array
          items:
            type: integer
            maximum: 9223372036854775807
            minimum: -9223372036854775808
            format: int64
          readOnly: true
          title: Calibrations in doubt
        correction_factor:
          type: number
          format: double
          readOnly: true
          nullable: true
          title: Estimated correction factor
          description: The estimated true value over the one in doubt.
        sample_count:
          type: integer
          readOnly: true
          title: Samples
        undecided_count:
          type: integer
          readOnly: true
          title: Awaiting a decision
        list_incomplete:
          type: boolean
          readOnly: true
          title: More samples are being listed
        closed_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
          title: Closed on
        closed_by:
          type: integer
          readOnly: true
          nullable: true
        closed_by_name:
          type: string
          readOnly: true
          nullable: true
        samples:
          type: array
          items:
            type: integer
          readOnly: true
          description: The affected samples.
        reports:
          type: array
          items:
            type: integer
          readOnly: true
          description: Their reports that were valid when they were listed.
        decisions:
          type: array
          items:
            $ref: '#/components/schemas/Decision'
          readOnly: true
        digest:
          type: string
          readOnly: true
          description: Send it with a decision.
        cause:
          type: string
          maxLength: 1000
        action:
          type: string
          title: Corrective action
          maxLength: 1000
        customer_told:
          type: boolean
          nullable: true
          title: Customers were told
      required:
      - balance
      - balance_check
      - bomb
      - calibration
      - calibration_ids
      - calorimeter
      - closed_at
      - closed_by
      - closed_by_name
      - correction_factor
      - created_at
      - decisions
      - description
      - digest
      - event
      - failed_check
      - id
      - kind
      - list_incomplete
      - lot
      - opened_by
      - opened_by_name
      - proficiency_test
      - reports
      - revision
      - sample_count
      - samples
      - since
      - source_retracted
      - status
      - subject
      - undecided_count
      - until
      - updated_at
    OneApprovalRequest:
      type: object
      properties:
        digest:
          type: string
          minLength: 1
          description: The record's `digest`, as read before deciding.
        acknowledged:
          type: array
          items:
            type: string
            minLength: 1
          description: Each key of the sample's `warnings`.
        sample:
          type: integer
      required:
      - digest
      - sample
    Oven:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        name:
          type: string
          maxLength: 100
        make:
          type: string
          title: Make and model
          maxLength: 100
        serial_number:
          type: string
          maxLength: 100
        in_service_on:
          type: string
          format: date
          nullable: true
          title: In service since
          description: Intervals count from this day until the log has an entry. When
            empty, from today.
        calibration_months:
          type: integer
          maximum: 120
          minimum: 1
          title: Months between calibrations
        in_use:
          type: boolean
      required:
      - created_at
      - id
      - name
      - revision
      - updated_at
    OvenRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        make:
          type: string
          title: Make and model
          maxLength: 100
        serial_number:
          type: string
          maxLength: 100
        in_service_on:
          type: string
          format: date
          nullable: true
          title: In service since
          description: Intervals count from this day until the log has an entry. When
            empty, from today.
        calibration_months:
          type: integer
          maximum: 120
          minimum: 1
          title: Months between calibrations
        in_use:
          type: boolean
      required:
      - name
    PaginatedAffectedSampleList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/AffectedSample'
    PaginatedBalanceCheckList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/BalanceCheck'
    PaginatedBalanceList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Balance'
    PaginatedBombList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Bomb'
    PaginatedCalibrationRunList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/CalibrationRun'
    PaginatedCalibrationSummaryList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/CalibrationSummary'
    PaginatedCalorimeterList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Calorimeter'
    PaginatedCertificateList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Certificate'
    PaginatedCheckList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Check'
    PaginatedComparisonList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Comparison'
    PaginatedCustomerList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Customer'
    PaginatedDeliveryList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Delivery'
    PaginatedEntryList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Entry'
    PaginatedEquipmentCalibrationList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/EquipmentCalibration'
    PaginatedEquipmentEventList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/EquipmentEvent'
    PaginatedImportProfileList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/ImportProfile'
    PaginatedImportSummaryList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/ImportSummary'
    PaginatedNonconformityList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Nonconformity'
    PaginatedOvenList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Oven'
    PaginatedPersonList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Person'
    PaginatedProcedureList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Procedure'
    PaginatedReferenceMaterialList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/ReferenceMaterial'
    PaginatedReminderList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Reminder'
    PaginatedReportList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Report'
    PaginatedRunList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Run'
    PaginatedSampleSummaryList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/SampleSummary'
    PaginatedSpecificationList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Specification'
    PaginatedTokenList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Token'
    PaginatedTouchedSampleList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/TouchedSample'
    PaginatedVerificationList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Verification'
    PaginatedWebhookList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Webhook'
    PaginatedWeighingList:
      type: object
      required:
      - results
      properties:
        next:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cD00ODY%3D"
        previous:
          type: string
          nullable: true
          format: uri
          example: http://api.example.org/accounts/?cursor=cj0xJnA9NDg3
        results:
          type: array
          items:
            $ref: '#/components/schemas/Weighing'
    PairList:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Fitness'
        next:
          type: string
          nullable: true
      required:
      - next
      - results
    PasswordChangeRequest:
      type: object
      properties:
        password:
          type: string
          minLength: 1
          description: The present one.
        new_password:
          type: string
          minLength: 1
      required:
      - new_password
      - password
    PasteRequest:
      type: object
      properties:
        text:
          type: string
          minLength: 1
          description: Cells copied out of a spreadsheet.
        customer:
          type: integer
        method:
          type: string
          minLength: 1
          maxLength: 40
        received_on:
          type: string
          format: date
        condition:
          type: string
          minLength: 1
          maxLength: 200
        fuel_class:
          enum:
          - coal
          - biofuel
          - charcoal
          - waste
          - liquid
          - other
          type: string
          description: |-
            * `coal` - coal
            * `biofuel` - biofuel
            * `charcoal` - charcoal
            * `waste` - waste
            * `liquid` - liquid
            * `other` - other
        order_number:
          type: string
          minLength: 1
          maxLength: 100
        due_on:
          type: string
          format: date
        has_headings:
          type: boolean
          description: The first row holds headings, known or not.
        dry_run:
          type: boolean
          default: false
          description: Only say how the rows are read.
        encoding:
          enum:
          - utf-8
          - utf-16-le
          - utf-16-be
          - windows-1252
          - windows-1251
          - gb18030
          - windows-1250
          - windows-1253
          - windows-1254
          - cp850
          - cp866
          - koi8-r
          - mac-roman
          - cp932
          - cp949
          - big5
          - ''
          type: string
          description: |-
            * `utf-8` - utf-8
            * `utf-16-le` - utf-16-le
            * `utf-16-be` - utf-16-be
            * `windows-1252` - windows-1252
            * `windows-1251` - windows-1251
            * `gb18030` - gb18030
            * `windows-1250` - windows-1250
            * `windows-1253` - windows-1253
            * `windows-1254` - windows-1254
            * `cp850` - cp850
            * `cp866` - cp866
            * `koi8-r` - koi8-r
            * `mac-roman` - mac-roman
            * `cp932` - cp932
            * `cp949` - cp949
            * `big5` - big5
        decimal_mark:
          enum:
          - point
          - comma
          - ''
          type: string
          description: |-
            * `point` - point
            * `comma` - comma
        date_order:
          enum:
          - dmy
          - mdy
          - ymd
          - ''
          type: string
          description: |-
            * `dmy` - dmy
            * `mdy` - mdy
            * `ymd` - ymd
        time_unit:
          enum:
          - s
          - min
          - ms
          - h
          - ''
          type: string
          description: |-
            * `s` - s
            * `min` - min
            * `ms` - ms
            * `h` - h
        temperature_unit:
          enum:
          - C
          - F
          - K
          - ''
          type: string
          description: |-
            * `C` - C
            * `F` - F
            * `K` - K
        basis:
          enum:
          - analysis
          - dry
          - as_received
          - dry_ash_free
          - ''
          type: string
          description: |-
            * `analysis` - analysis
            * `dry` - dry
            * `as_received` - as_received
            * `dry_ash_free` - dry_ash_free
        moisture:
          enum:
          - total
          - analysis
          - ''
          type: string
          description: |-
            * `total` - total
            * `analysis` - analysis
        fractions:
          enum:
          - 'yes'
          - 'no'
          - ''
          type: string
          description: |-
            * `yes` - yes
            * `no` - no
        hydrogen_includes_moisture:
          enum:
          - 'yes'
          - 'no'
          - ''
          type: string
          description: |-
            * `yes` - yes
            * `no` - no
        ashing_c:
          enum:
          - '550'
          - '575'
          - '710'
          - '750'
          - '815'
          - ''
          type: string
          description: |-
            * `550` - 550
            * `575` - 575
            * `710` - 710
            * `750` - 750
            * `815` - 815
        duplicates:
          enum:
          - 'yes'
          - 'no'
          - ''
          type: string
          description: |-
            * `yes` - yes
            * `no` - no
        named_sample:
          enum:
          - file
          - chosen
          - ''
          type: string
          description: |-
            * `file` - file
            * `chosen` - chosen
        unnamed_rows:
          enum:
          - above
          - none
          - ''
          type: string
          description: |-
            * `above` - above
            * `none` - none
        sheet:
          type: string
          maxLength: 100
        part:
          type: string
          maxLength: 100
        columns:
          type: object
          additionalProperties:
            type: string
          description: From a heading, or `#3`, to `field` or `field:unit`. Empty
            leaves it out.
      required:
      - text
    Pasted:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/PastedSample'
        notes:
          type: array
          items:
            type: string
      required:
      - notes
      - results
    PastedSample:
      type: object
      properties:
        id:
          type: integer
          nullable: true
          description: Null in a dry run.
        number:
          type: string
        customer:
          type: integer
        customer_reference:
          type: string
        description:
          type: string
        fuel:
          type: string
        method:
          type: string
        sampled_on:
          type: string
          format: date
          nullable: true
        received_on:
          type: string
          format: date
        analyses:
          type: object
          additionalProperties: {}
          readOnly: true
          description: Numbers, flags, and limits such as "<0.01".
      required:
      - analyses
      - customer
      - customer_reference
      - description
      - fuel
      - id
      - method
      - number
      - received_on
      - sampled_on
    PatchedAccountRequest:
      type: object
      properties:
        language:
          enum:
          - en
          - ru
          - ''
          type: string
          description: |-
            * `en` - English
            * `ru` - Русский
    PatchedBalanceRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        make:
          type: string
          title: Make and model
          maxLength: 100
        serial_number:
          type: string
          maxLength: 100
        in_service_on:
          type: string
          format: date
          nullable: true
          title: In service since
          description: Intervals count from this day until the log has an entry. When
            empty, from today.
        calibration_months:
          type: integer
          maximum: 120
          minimum: 1
          title: Months between calibrations
        in_use:
          type: boolean
        weight_name:
          type: string
          title: Name of the reference weight
          maxLength: 100
        weight_g:
          type: number
          nullable: true
          title: Certified mass of the weight, g
          description: In g.
          minimum: 0
          maximum: 100000
        limit_mg:
          type: number
          nullable: true
          title: Largest allowed deviation, mg
          description: In mg.
          minimum: 0
          maximum: 100000
        check_interval_days:
          type: integer
          maximum: 366
          minimum: 1
          nullable: true
          title: Days between checks
          description: When empty, no check falls due.
        protocol:
          enum:
          - mt-sics
          - sbi
          - a-and-d
          - ohaus
          - ''
          type: string
          title: Commands
          description: |-
            When empty, only the balance's print button sends a weight.

            * `mt-sics` - Mettler Toledo or Kern
            * `sbi` - Sartorius
            * `a-and-d` - A&D
            * `ohaus` - Ohaus
        baud_rate:
          type: integer
          maximum: 115200
          minimum: 150
        data_bits:
          enum:
          - 7
          - 8
          type: integer
          description: |-
            * `7` - 7
            * `8` - 8
          minimum: 0
          maximum: 32767
        parity:
          enum:
          - none
          - even
          - odd
          type: string
          description: |-
            * `none` - No parity
            * `even` - Even
            * `odd` - Odd
        stop_bits:
          enum:
          - 1
          - 2
          type: integer
          description: |-
            * `1` - 1
            * `2` - 2
          minimum: 0
          maximum: 32767
    PatchedBombRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        make:
          type: string
          title: Make and model
          maxLength: 100
        serial_number:
          type: string
          maxLength: 100
        volume_ml:
          type: number
          nullable: true
          title: Volume, ml
          description: Needed to adjust benzoic acid to the bomb's conditions. In
            ml.
          minimum: 1
          maximum: 10000
        in_use:
          type: boolean
        starting_firings:
          type: integer
          maximum: 1000000
          minimum: 0
          title: Starting count
          description: Earlier firings that are not recorded in Joulebook.
        in_service_on:
          type: string
          format: date
          nullable: true
          title: In service since
          description: Intervals count from this day until the log has an entry. When
            empty, from today.
        first_thread_check_firings:
          type: integer
          maximum: 100000
          minimum: 1
          title: Firings to the first thread check
        thread_check_firings:
          type: integer
          maximum: 100000
          minimum: 1
          title: Firings between later thread checks
        recertification_months:
          type: integer
          maximum: 120
          minimum: 1
          title: Months between recertifications
        pressure_test_months:
          type: integer
          maximum: 120
          minimum: 1
          title: Months between pressure tests
        diameter_check_days:
          type: integer
          maximum: 366
          minimum: 1
          title: Days between measurements of the diameter
          description: Applies once the log has a measurement.
        calorimeter:
          type: integer
    PatchedCalibrationRequest:
      type: object
      description: With all that a signer needs to read.
      properties:
        calorimeter:
          type: integer
          description: The bomb's own, when absent.
        bomb:
          type: integer
        reference_material:
          type: integer
          nullable: true
          title: Benzoic acid lot
          description: The lot of benzoic acid. A series with runs needs it.
        method:
          type: string
          minLength: 1
          description: '`iso-1928`, when absent.'
          maxLength: 40
        fit:
          enum:
          - constant
          - linear
          type: string
          description: |-
            * `constant` - Constant heat capacity
            * `linear` - Heat capacity as a line in the temperature rise
        adjust_benzoic_acid:
          type: boolean
          title: Adjust the certified value to the bomb's conditions
          description: Needs the bomb's volume, the oxygen pressure and the water
            in the bomb.
        valid_from:
          type: string
          format: date
          nullable: true
        due_on:
          type: string
          format: date
          nullable: true
        shift_cause:
          type: string
          title: Cause of the shift
          maxLength: 1000
        remarks:
          type: string
          maxLength: 1000
        heat_capacity_j_k:
          type: number
          nullable: true
          description: Effective heat capacity ε, J/K
        heat_capacity_cal_k:
          type: number
          nullable: true
          description: Effective heat capacity ε, cal/K
        heat_capacity_j_f:
          type: number
          nullable: true
          description: Effective heat capacity ε, J/°F
        heat_capacity_cal_f:
          type: number
          nullable: true
          description: Effective heat capacity ε, cal/°F
        sd_j_k:
          type: number
          nullable: true
          description: Standard deviation s, J/K
        sd_cal_k:
          type: number
          nullable: true
          description: Standard deviation s, cal/K
        sd_j_f:
          type: number
          nullable: true
          description: Standard deviation s, J/°F
        sd_cal_f:
          type: number
          nullable: true
          description: Standard deviation s, cal/°F
        run_count:
          type: number
          nullable: true
          description: Number of runs
        mean_rise_k:
          type: number
          nullable: true
          description: Mean rise θ, K
        mean_rise_f:
          type: number
          nullable: true
          description: Mean rise θ, °F
        intercept_j_k:
          type: number
          nullable: true
          description: Intercept a, J/K
        intercept_cal_k:
          type: number
          nullable: true
          description: Intercept a, cal/K
        intercept_j_f:
          type: number
          nullable: true
          description: Intercept a, J/°F
        intercept_cal_f:
          type: number
          nullable: true
          description: Intercept a, cal/°F
        slope_j_k2:
          type: number
          nullable: true
          description: Slope b, J/K²
        slope_cal_k2:
          type: number
          nullable: true
          description: Slope b, cal/K²
        slope_j_f2:
          type: number
          nullable: true
          description: Slope b, J/°F²
        slope_cal_f2:
          type: number
          nullable: true
          description: Slope b, cal/°F²
        main_period_min:
          type: number
          nullable: true
          description: Length of the main period, min
        reference_c:
          type: number
          nullable: true
          description: Reference temperature, °C
        reference_f:
          type: number
          nullable: true
          description: Reference temperature, °F
        oxygen_mpa:
          type: number
          nullable: true
          description: Oxygen pressure, MPa
        oxygen_atm:
          type: number
          nullable: true
          description: Oxygen pressure, atm
        bomb_water_ml:
          type: number
          nullable: true
          description: Water in the bomb, ml
    PatchedCalibrationRunRequest:
      type: object
      properties:
        calorimeter:
          type: integer
          description: The bomb's own, when absent.
        bomb:
          type: integer
          description: The series' own, when absent. A conditioning run needs it.
        fired_at:
          type: string
          format: date-time
          nullable: true
          description: Now, when absent. Null while the run is only weighed.
        trace:
          allOf:
          - $ref: '#/components/schemas/TraceInputRequest'
          writeOnly: true
          nullable: true
        aids:
          type: array
          items:
            $ref: '#/components/schemas/AidRequest'
          maxItems: 20
        balance:
          type: integer
          nullable: true
        remarks:
          type: string
          maxLength: 1000
        reason:
          type: string
          writeOnly: true
          minLength: 1
          description: Needed to correct an observation.
          maxLength: 1000
        calibration:
          type: integer
          nullable: true
          description: None for a conditioning run.
        mass_g:
          oneOf:
          - type: number
          - type: string
          description: Mass, g
        rise_k:
          type: number
          nullable: true
          description: Corrected rise θ, K
        rise_f:
          type: number
          nullable: true
          description: Corrected rise θ, °F
        instrument_gross_j_g:
          type: number
          nullable: true
          description: Instrument's result, J/g
        instrument_gross_mj_kg:
          type: number
          nullable: true
          description: Instrument's result, MJ/kg
        instrument_gross_cal_g:
          type: number
          nullable: true
          description: Instrument's result, cal/g
        instrument_gross_btu_lb:
          type: number
          nullable: true
          description: Instrument's result, Btu/lb
        instrument_gross_kwh_kg:
          type: number
          nullable: true
          description: Instrument's result, kWh/kg
        instrument_gross_kcal_kg:
          type: number
          nullable: true
          description: Instrument's result, kcal/kg
        initial_c:
          type: number
          nullable: true
          description: Initial temperature, °C
        initial_f:
          type: number
          nullable: true
          description: Initial temperature, °F
        final_c:
          type: number
          nullable: true
          description: Final temperature, °C
        final_f:
          type: number
          nullable: true
          description: Final temperature, °F
        fired_min:
          type: number
          nullable: true
          description: Fired at minute, min
        main_end_min:
          type: number
          nullable: true
          description: Main period ends at minute, min
        main_period_min:
          type: number
          nullable: true
          description: Length of the main period, min
        reference_c:
          type: number
          nullable: true
          description: Reference temperature, °C
        reference_f:
          type: number
          nullable: true
          description: Reference temperature, °F
        stem_c:
          type: number
          nullable: true
          description: Temperature of the emergent stem, °C
        stem_f:
          type: number
          nullable: true
          description: Temperature of the emergent stem, °F
        jacket_rise_k:
          type: number
          nullable: true
          description: Rise of the static jacket, K
        jacket_rise_f:
          type: number
          nullable: true
          description: Rise of the static jacket, °F
        fuse_j:
          type: number
          nullable: true
          description: Heat of the fuse, J
        fuse_cal:
          type: number
          nullable: true
          description: Heat of the fuse, cal
        cotton_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of the cotton fuse, g
        ignition_j:
          type: number
          nullable: true
          description: Ignition energy, J
        ignition_cal:
          type: number
          nullable: true
          description: Ignition energy, cal
        wire_material:
          enum:
          - nickel-chromium
          - chromel-c
          - iron
          - platinum
          - palladium
          - other
          - null
          type: string
          nullable: true
          description: |-
            Wire

            * `nickel-chromium` - nickel-chromium
            * `chromel-c` - chromel-c
            * `iron` - iron
            * `platinum` - platinum
            * `palladium` - palladium
            * `other` - other
        wire_start_cm:
          type: number
          nullable: true
          description: Length of wire fitted, cm
        wire_left_cm:
          type: number
          nullable: true
          description: Length of wire left, cm
        wire_start_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of wire fitted, g
        wire_left_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of wire left, g
        wire_j_cm:
          type: number
          nullable: true
          description: Heat of the wire by length, J/cm
        wire_cal_cm:
          type: number
          nullable: true
          description: Heat of the wire by length, cal/cm
        wire_j_g:
          type: number
          nullable: true
          description: Heat of the wire by mass, J/g
        wire_mj_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, MJ/kg
        wire_cal_g:
          type: number
          nullable: true
          description: Heat of the wire by mass, cal/g
        wire_btu_lb:
          type: number
          nullable: true
          description: Heat of the wire by mass, Btu/lb
        wire_kwh_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, kWh/kg
        wire_kcal_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, kcal/kg
        nitric_j:
          type: number
          nullable: true
          description: Heat of nitric acid, J
        nitric_cal:
          type: number
          nullable: true
          description: Heat of nitric acid, cal
        nitric_j_g:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, J/g
        nitric_mj_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, MJ/kg
        nitric_cal_g:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, cal/g
        nitric_btu_lb:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, Btu/lb
        nitric_kwh_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, kWh/kg
        nitric_kcal_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, kcal/kg
        nitrate_mg:
          type: number
          nullable: true
          description: Nitrate, mg
        sulfate_mg:
          type: number
          nullable: true
          description: Sulfate, mg
        baoh2_ml:
          type: number
          nullable: true
          description: Barium hydroxide, ml
        hcl_ml:
          type: number
          nullable: true
          description: Hydrochloric acid, ml
        naoh_ml:
          type: number
          nullable: true
          description: Sodium hydroxide, ml
        carbonate_ml:
          type: number
          nullable: true
          description: Sodium carbonate, ml
        titrant_normality:
          type: number
          nullable: true
          description: Normality of the titrant
        aid_mass_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of the combustion aid, g
        aid_j_g:
          type: number
          nullable: true
          description: Gross value of the combustion aid, J/g
        aid_mj_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, MJ/kg
        aid_cal_g:
          type: number
          nullable: true
          description: Gross value of the combustion aid, cal/g
        aid_btu_lb:
          type: number
          nullable: true
          description: Gross value of the combustion aid, Btu/lb
        aid_kwh_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, kWh/kg
        aid_kcal_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, kcal/kg
        crucible_mass_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of the crucible, g
        crucible_material:
          enum:
          - platinum
          - quartz
          - steel
          - null
          type: string
          nullable: true
          description: |-
            Crucible

            * `platinum` - platinum
            * `quartz` - quartz
            * `steel` - steel
        oxygen_mpa:
          type: number
          nullable: true
          description: Oxygen pressure, MPa
        oxygen_atm:
          type: number
          nullable: true
          description: Oxygen pressure, atm
        bomb_water_ml:
          type: number
          nullable: true
          description: Water in the bomb, ml
    PatchedCalorimeterRequest:
      type: object
      properties:
        thermometer_certificate:
          type: array
          items:
            type: array
            items:
              type: number
            minItems: 2
            maxItems: 2
          description: Pairs of a reading and its correction, in the thermometer's
            graduation.
        name:
          type: string
          minLength: 1
          maxLength: 100
        make:
          type: string
          title: Make and model
          maxLength: 100
        serial_number:
          type: string
          maxLength: 100
        in_use:
          type: boolean
        jacket:
          enum:
          - isoperibol
          - adiabatic
          - static
          type: string
          description: |-
            * `isoperibol` - Isoperibol
            * `adiabatic` - Adiabatic
            * `static` - Static jacket
        rise_entry:
          enum:
          - rise
          - temperatures
          - trace
          - instrument
          type: string
          description: |-
            * `rise` - θ from the instrument
            * `temperatures` - Two temperatures
            * `trace` - A trace
            * `instrument` - Only its own gross value
          title: Usually gives
        rise_method:
          enum:
          - regnault-pfaundler
          - dickinson
          - adiabatic
          - adiabatic-drift
          type: string
          description: |-
            * `regnault-pfaundler` - Regnault-Pfaundler
            * `dickinson` - Dickinson
            * `adiabatic` - Adiabatic
            * `adiabatic-drift` - Adiabatic, corrected for drift
          title: Rise correction for a trace
        temperatures:
          enum:
          - absolute
          - relative
          - arbitrary
          - ''
          type: string
          title: Kind of temperatures
          description: |-
            When empty, readings below 10 °C are taken as relative.

            * `absolute` - Actual temperatures
            * `relative` - Temperatures from an arbitrary zero
            * `arbitrary` - An arbitrary linear unit, such as ohms
        mass_basis:
          enum:
          - water
          - total
          type: string
          description: |-
            * `water` - Constant mass of water
            * `total` - Constant total mass
          title: Kept constant
        recalibration_days:
          type: integer
          maximum: 184
          minimum: 1
          nullable: true
          title: Days between calibrations
          description: Only if shorter than the method's interval. Applies from the
            next calibration.
        check_interval_days:
          type: integer
          maximum: 366
          minimum: 1
          nullable: true
          title: Days between checks
          description: A calendar month when empty.
        gauge_check_months:
          type: integer
          maximum: 120
          minimum: 1
          title: Months between checks of the oxygen gauge
        in_service_on:
          type: string
          format: date
          nullable: true
          title: In service since
          description: Intervals count from this day until the log has an entry. When
            empty, from today.
        fuse_multiplier:
          type: number
          nullable: true
          minimum: 0
          maximum: 100000
        acid_multiplier:
          type: number
          nullable: true
          minimum: 0
          maximum: 1000
        acid_is_total:
          type: boolean
          title: The acid entry is a titration of all the acid
        spike_j_g:
          type: number
          nullable: true
          title: Gross value of the spike, J/g
          description: In J/g.
          minimum: 1
          maximum: 150000
        calorie:
          enum:
          - '4.184'
          - '4.1868'
          type: string
          description: |-
            * `4.184` - 4.184 J, as in Parr's manuals
            * `4.1868` - 4.1868 J, as in the standards
          title: The instrument's calorie
        kelvin_per_unit:
          type: number
          nullable: true
          description: Kelvin per temperature unit
        drift_k_min:
          type: number
          nullable: true
          description: Fixed drift, K/min
        drift_f_min:
          type: number
          nullable: true
          description: Fixed drift, °F/min
        oxygen_mpa:
          type: number
          nullable: true
          description: Oxygen pressure, MPa
        oxygen_atm:
          type: number
          nullable: true
          description: Oxygen pressure, atm
        bomb_water_ml:
          type: number
          nullable: true
          description: Water in the bomb, ml
        graduation:
          enum:
          - celsius
          - fahrenheit
          - null
          type: string
          nullable: true
          description: |-
            Graduation

            * `celsius` - celsius
            * `fahrenheit` - fahrenheit
        setting_factor:
          type: number
          nullable: true
          description: Setting factor
        setting_c:
          type: number
          nullable: true
          description: Temperature at the scale's zero, °C
        setting_f:
          type: number
          nullable: true
          description: Temperature at the scale's zero, °F
        immersion:
          enum:
          - total
          - partial
          - null
          type: string
          nullable: true
          description: |-
            Immersion

            * `total` - total
            * `partial` - partial
        immersed_to_c:
          type: number
          nullable: true
          description: Scale reading at the water line, °C
        immersed_to_f:
          type: number
          nullable: true
          description: Scale reading at the water line, °F
        calibrated_stem_c:
          type: number
          nullable: true
          description: Stem temperature when calibrated, °C
        calibrated_stem_f:
          type: number
          nullable: true
          description: Stem temperature when calibrated, °F
        instrument_corrects_ignition:
          type: boolean
          nullable: true
          description: Fuse, wire and ignition
        instrument_corrects_nitric:
          type: boolean
          nullable: true
          description: Nitric acid
        instrument_corrects_sulfur:
          type: boolean
          nullable: true
          description: Sulfur
        instrument_corrects_aid:
          type: boolean
          nullable: true
          description: Combustion aid
    PatchedCheckRequest:
      type: object
      properties:
        calorimeter:
          type: integer
          description: The bomb's own, when absent.
        bomb:
          type: integer
        fired_at:
          type: string
          format: date-time
          nullable: true
          description: Now, when absent. Null while the run is only weighed.
        trace:
          allOf:
          - $ref: '#/components/schemas/TraceInputRequest'
          writeOnly: true
          nullable: true
        aids:
          type: array
          items:
            $ref: '#/components/schemas/AidRequest'
          maxItems: 20
        balance:
          type: integer
          nullable: true
        remarks:
          type: string
          maxLength: 1000
        reason:
          type: string
          writeOnly: true
          minLength: 1
          description: Needed to correct an observation.
          maxLength: 1000
        reference_material:
          type: integer
        purpose:
          enum:
          - routine
          - range
          type: string
          description: |-
            * `routine` - Routine check
            * `range` - Range check at 0.7 or 1.3 g
        method:
          type: string
          minLength: 1
          description: That of the bomb's latest calibration, when absent.
          maxLength: 40
        moisture_analysis_pct:
          type: number
          nullable: true
          title: Moisture of a certified fuel, %
          description: In %.
        mass_g:
          oneOf:
          - type: number
          - type: string
          description: Mass, g
        rise_k:
          type: number
          nullable: true
          description: Corrected rise θ, K
        rise_f:
          type: number
          nullable: true
          description: Corrected rise θ, °F
        instrument_gross_j_g:
          type: number
          nullable: true
          description: Instrument's result, J/g
        instrument_gross_mj_kg:
          type: number
          nullable: true
          description: Instrument's result, MJ/kg
        instrument_gross_cal_g:
          type: number
          nullable: true
          description: Instrument's result, cal/g
        instrument_gross_btu_lb:
          type: number
          nullable: true
          description: Instrument's result, Btu/lb
        instrument_gross_kwh_kg:
          type: number
          nullable: true
          description: Instrument's result, kWh/kg
        instrument_gross_kcal_kg:
          type: number
          nullable: true
          description: Instrument's result, kcal/kg
        initial_c:
          type: number
          nullable: true
          description: Initial temperature, °C
        initial_f:
          type: number
          nullable: true
          description: Initial temperature, °F
        final_c:
          type: number
          nullable: true
          description: Final temperature, °C
        final_f:
          type: number
          nullable: true
          description: Final temperature, °F
        fired_min:
          type: number
          nullable: true
          description: Fired at minute, min
        main_end_min:
          type: number
          nullable: true
          description: Main period ends at minute, min
        main_period_min:
          type: number
          nullable: true
          description: Length of the main period, min
        reference_c:
          type: number
          nullable: true
          description: Reference temperature, °C
        reference_f:
          type: number
          nullable: true
          description: Reference temperature, °F
        stem_c:
          type: number
          nullable: true
          description: Temperature of the emergent stem, °C
        stem_f:
          type: number
          nullable: true
          description: Temperature of the emergent stem, °F
        jacket_rise_k:
          type: number
          nullable: true
          description: Rise of the static jacket, K
        jacket_rise_f:
          type: number
          nullable: true
          description: Rise of the static jacket, °F
        fuse_j:
          type: number
          nullable: true
          description: Heat of the fuse, J
        fuse_cal:
          type: number
          nullable: true
          description: Heat of the fuse, cal
        cotton_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of the cotton fuse, g
        ignition_j:
          type: number
          nullable: true
          description: Ignition energy, J
        ignition_cal:
          type: number
          nullable: true
          description: Ignition energy, cal
        wire_material:
          enum:
          - nickel-chromium
          - chromel-c
          - iron
          - platinum
          - palladium
          - other
          - null
          type: string
          nullable: true
          description: |-
            Wire

            * `nickel-chromium` - nickel-chromium
            * `chromel-c` - chromel-c
            * `iron` - iron
            * `platinum` - platinum
            * `palladium` - palladium
            * `other` - other
        wire_start_cm:
          type: number
          nullable: true
          description: Length of wire fitted, cm
        wire_left_cm:
          type: number
          nullable: true
          description: Length of wire left, cm
        wire_start_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of wire fitted, g
        wire_left_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of wire left, g
        wire_j_cm:
          type: number
          nullable: true
          description: Heat of the wire by length, J/cm
        wire_cal_cm:
          type: number
          nullable: true
          description: Heat of the wire by length, cal/cm
        wire_j_g:
          type: number
          nullable: true
          description: Heat of the wire by mass, J/g
        wire_mj_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, MJ/kg
        wire_cal_g:
          type: number
          nullable: true
          description: Heat of the wire by mass, cal/g
        wire_btu_lb:
          type: number
          nullable: true
          description: Heat of the wire by mass, Btu/lb
        wire_kwh_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, kWh/kg
        wire_kcal_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, kcal/kg
        nitric_j:
          type: number
          nullable: true
          description: Heat of nitric acid, J
        nitric_cal:
          type: number
          nullable: true
          description: Heat of nitric acid, cal
        nitric_j_g:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, J/g
        nitric_mj_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, MJ/kg
        nitric_cal_g:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, cal/g
        nitric_btu_lb:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, Btu/lb
        nitric_kwh_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, kWh/kg
        nitric_kcal_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, kcal/kg
        nitrate_mg:
          type: number
          nullable: true
          description: Nitrate, mg
        sulfate_mg:
          type: number
          nullable: true
          description: Sulfate, mg
        baoh2_ml:
          type: number
          nullable: true
          description: Barium hydroxide, ml
        hcl_ml:
          type: number
          nullable: true
          description: Hydrochloric acid, ml
        naoh_ml:
          type: number
          nullable: true
          description: Sodium hydroxide, ml
        carbonate_ml:
          type: number
          nullable: true
          description: Sodium carbonate, ml
        titrant_normality:
          type: number
          nullable: true
          description: Normality of the titrant
        aid_mass_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of the combustion aid, g
        aid_j_g:
          type: number
          nullable: true
          description: Gross value of the combustion aid, J/g
        aid_mj_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, MJ/kg
        aid_cal_g:
          type: number
          nullable: true
          description: Gross value of the combustion aid, cal/g
        aid_btu_lb:
          type: number
          nullable: true
          description: Gross value of the combustion aid, Btu/lb
        aid_kwh_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, kWh/kg
        aid_kcal_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, kcal/kg
        crucible_mass_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of the crucible, g
        crucible_material:
          enum:
          - platinum
          - quartz
          - steel
          - null
          type: string
          nullable: true
          description: |-
            Crucible

            * `platinum` - platinum
            * `quartz` - quartz
            * `steel` - steel
        oxygen_mpa:
          type: number
          nullable: true
          description: Oxygen pressure, MPa
        oxygen_atm:
          type: number
          nullable: true
          description: Oxygen pressure, atm
        bomb_water_ml:
          type: number
          nullable: true
          description: Water in the bomb, ml
    PatchedCustomerRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 200
        code:
          type: string
          description: The customer's code in your other systems.
          maxLength: 50
        address:
          type: string
          maxLength: 500
        contact:
          type: string
          description: Person, telephone or mail.
          maxLength: 200
        in_use:
          type: boolean
          description: A retired customer keeps its records, but gets no new samples.
        report_unit:
          enum:
          - j_g
          - mj_kg
          - cal_g
          - btu_lb
          - kwh_kg
          - kcal_kg
          - ''
          type: string
          title: Unit on reports
          description: |-
            If not the method's usual one.

            * `j_g` - J/g
            * `mj_kg` - MJ/kg
            * `cal_g` - cal/g
            * `btu_lb` - Btu/lb
            * `kwh_kg` - kWh/kg
            * `kcal_kg` - kcal/kg
        report_language:
          enum:
          - en
          - ru
          - ''
          type: string
          description: |-
            * `en` - English
            * `ru` - Русский
          title: Language of reports
        report_emails:
          type: array
          items:
            type: string
            format: email
            minLength: 1
            maxLength: 254
          title: Mail reports to
          description: Mail addresses, separated by commas.
          maxItems: 10
        ordered_kind:
          enum:
          - gross_v
          - gross_p
          - net_v
          - net_p
          - ''
          type: string
          title: Ordered value
          description: |-
            It stands at the top of the report. If empty, the method's usual value does.

            * `gross_v` - Gross calorific value at constant volume
            * `gross_p` - Gross calorific value at constant pressure
            * `net_v` - Net calorific value at constant volume
            * `net_p` - Net calorific value at constant pressure
        ordered_basis:
          enum:
          - analysis
          - dry
          - as_received
          - dry_ash_free
          - ''
          type: string
          description: |-
            * `analysis` - Analysis sample
            * `dry` - Dry
            * `as_received` - As received
            * `dry_ash_free` - Dry, ash-free
          title: Basis of the ordered value
    PatchedImportFileRequest:
      type: object
      properties:
        kind:
          enum:
          - trace
          - runs
          - parr
          - samples
          - analyses
          - weighings
          - ''
          type: string
          description: |-
            * `trace` - A temperature trace
            * `runs` - A table of runs
            * `parr` - A Parr run file
            * `samples` - A table of samples
            * `analyses` - A table of analyses
            * `weighings` - A table of weighings
          title: Kind of file
        profile:
          type: integer
          nullable: true
        calorimeter:
          type: integer
          nullable: true
        bomb:
          type: integer
          nullable: true
        sample:
          type: integer
          nullable: true
        calibration:
          type: integer
          nullable: true
          title: Calibration series
        customer:
          type: integer
          nullable: true
        method:
          type: string
          maxLength: 40
        fired_at:
          type: string
          format: date-time
          nullable: true
          title: Fired
        left_out:
          type: boolean
        mass_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass, g
        fuse_j:
          type: number
          nullable: true
          description: Heat of the fuse, J
        fuse_cal:
          type: number
          nullable: true
          description: Heat of the fuse, cal
        ignition_j:
          type: number
          nullable: true
          description: Ignition energy, J
        ignition_cal:
          type: number
          nullable: true
          description: Ignition energy, cal
        nitric_j:
          type: number
          nullable: true
          description: Heat of nitric acid, J
        nitric_cal:
          type: number
          nullable: true
          description: Heat of nitric acid, cal
        encoding:
          enum:
          - utf-8
          - utf-16-le
          - utf-16-be
          - windows-1252
          - windows-1251
          - gb18030
          - windows-1250
          - windows-1253
          - windows-1254
          - cp850
          - cp866
          - koi8-r
          - mac-roman
          - cp932
          - cp949
          - big5
          - ''
          type: string
          description: |-
            * `utf-8` - utf-8
            * `utf-16-le` - utf-16-le
            * `utf-16-be` - utf-16-be
            * `windows-1252` - windows-1252
            * `windows-1251` - windows-1251
            * `gb18030` - gb18030
            * `windows-1250` - windows-1250
            * `windows-1253` - windows-1253
            * `windows-1254` - windows-1254
            * `cp850` - cp850
            * `cp866` - cp866
            * `koi8-r` - koi8-r
            * `mac-roman` - mac-roman
            * `cp932` - cp932
            * `cp949` - cp949
            * `big5` - big5
        decimal_mark:
          enum:
          - point
          - comma
          - ''
          type: string
          description: |-
            * `point` - point
            * `comma` - comma
        date_order:
          enum:
          - dmy
          - mdy
          - ymd
          - ''
          type: string
          description: |-
            * `dmy` - dmy
            * `mdy` - mdy
            * `ymd` - ymd
        time_unit:
          enum:
          - s
          - min
          - ms
          - h
          - ''
          type: string
          description: |-
            * `s` - s
            * `min` - min
            * `ms` - ms
            * `h` - h
        temperature_unit:
          enum:
          - C
          - F
          - K
          - ''
          type: string
          description: |-
            * `C` - C
            * `F` - F
            * `K` - K
        basis:
          enum:
          - analysis
          - dry
          - as_received
          - dry_ash_free
          - ''
          type: string
          description: |-
            * `analysis` - analysis
            * `dry` - dry
            * `as_received` - as_received
            * `dry_ash_free` - dry_ash_free
        moisture:
          enum:
          - total
          - analysis
          - ''
          type: string
          description: |-
            * `total` - total
            * `analysis` - analysis
        fractions:
          enum:
          - 'yes'
          - 'no'
          - ''
          type: string
          description: |-
            * `yes` - yes
            * `no` - no
        hydrogen_includes_moisture:
          enum:
          - 'yes'
          - 'no'
          - ''
          type: string
          description: |-
            * `yes` - yes
            * `no` - no
        ashing_c:
          enum:
          - '550'
          - '575'
          - '710'
          - '750'
          - '815'
          - ''
          type: string
          description: |-
            * `550` - 550
            * `575` - 575
            * `710` - 710
            * `750` - 750
            * `815` - 815
        duplicates:
          enum:
          - 'yes'
          - 'no'
          - ''
          type: string
          description: |-
            * `yes` - yes
            * `no` - no
        named_sample:
          enum:
          - file
          - chosen
          - ''
          type: string
          description: |-
            * `file` - file
            * `chosen` - chosen
        unnamed_rows:
          enum:
          - above
          - none
          - ''
          type: string
          description: |-
            * `above` - above
            * `none` - none
        sheet:
          type: string
          maxLength: 100
        part:
          type: string
          maxLength: 100
        columns:
          type: object
          additionalProperties:
            type: string
          description: From a heading, or `#3`, to `field` or `field:unit`. Empty
            leaves it out.
    PatchedImportProfileRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        calorimeter:
          type: integer
          nullable: true
        bomb:
          type: integer
          nullable: true
        in_use:
          type: boolean
    PatchedLaboratoryRequest:
      type: object
      properties:
        time_zone:
          type: string
          minLength: 1
          description: An IANA name such as `Europe/Helsinki`.
        uncertainties:
          allOf:
          - $ref: '#/components/schemas/InputUncertaintiesRequest'
          description: Standard uncertainties. Replaces the whole set; one left out
            takes its default.
        name:
          type: string
          minLength: 1
          maxLength: 200
        address:
          type: string
          minLength: 1
          description: Reports give it as the place of testing.
          maxLength: 500
        contact:
          type: string
          description: Telephone, mail or web site.
          maxLength: 200
        accreditation:
          type: string
          maxLength: 200
        paper:
          enum:
          - a4
          - us-letter
          type: string
          description: |-
            * `a4` - A4
            * `us-letter` - Letter
          title: Paper size
        energy_unit:
          enum:
          - j
          - cal
          type: string
          description: |-
            * `j` - J
            * `cal` - cal
          title: Unit of heat
        value_unit:
          enum:
          - j_g
          - mj_kg
          - cal_g
          - btu_lb
          - kwh_kg
          - kcal_kg
          type: string
          description: |-
            * `j_g` - J/g
            * `mj_kg` - MJ/kg
            * `cal_g` - cal/g
            * `btu_lb` - Btu/lb
            * `kwh_kg` - kWh/kg
            * `kcal_kg` - kcal/kg
          title: Unit of calorific value
        temperature_unit:
          enum:
          - c
          - f
          type: string
          description: |-
            * `c` - °C
            * `f` - °F
          title: Unit of temperature
        pressure_unit:
          enum:
          - mpa
          - atm
          type: string
          description: |-
            * `mpa` - MPa
            * `atm` - atm
          title: Unit of pressure
        allow_own_approval:
          type: boolean
          title: People may approve their own work
          description: For a one-person laboratory. Each such signature says so.
        require_totp:
          type: boolean
          title: Everyone must use an authenticator app
    PatchedMethodRevisionRequest:
      type: object
      properties:
        designation:
          type: string
          minLength: 1
          maxLength: 120
        limits:
          allOf:
          - $ref: '#/components/schemas/LimitsRequest'
          description: Null restores the built-in method's limit.
        constants:
          allOf:
          - $ref: '#/components/schemas/ConstantsRequest'
          description: Null restores the built-in method's constant.
        default_compositions:
          type: object
          additionalProperties:
            allOf:
            - $ref: '#/components/schemas/DefaultCompositionRequest'
            nullable: true
          description: By the key of a default composition, in % of the dry, ash-free
            fuel.
        rounding:
          type: object
          additionalProperties:
            type: number
            nullable: true
          description: 'The step to which values are reported, by unit: j_g, mj_kg,
            cal_g, btu_lb, kwh_kg, kcal_kg.'
    PatchedNonconformityRequest:
      type: object
      properties:
        cause:
          type: string
          maxLength: 1000
        action:
          type: string
          title: Corrective action
          maxLength: 1000
        customer_told:
          type: boolean
          nullable: true
          title: Customers were told
    PatchedOvenRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        make:
          type: string
          title: Make and model
          maxLength: 100
        serial_number:
          type: string
          maxLength: 100
        in_service_on:
          type: string
          format: date
          nullable: true
          title: In service since
          description: Intervals count from this day until the log has an entry. When
            empty, from today.
        calibration_months:
          type: integer
          maximum: 120
          minimum: 1
          title: Months between calibrations
        in_use:
          type: boolean
    PatchedPersonRequest:
      type: object
      properties:
        username:
          type: string
          minLength: 1
          title: User name
          pattern: ^[\w.@+-]+$
          maxLength: 150
        full_name:
          type: string
          minLength: 1
          description: As it appears on signed reports.
          maxLength: 150
        email:
          title: Email address
          anyOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        roles:
          type: array
          items:
            enum:
            - analyst
            - qa
            - viewer
            - admin
            type: string
            description: |-
              * `analyst` - Analyst
              * `qa` - QA manager
              * `viewer` - Viewer
              * `admin` - Administrator
        is_active:
          type: boolean
          title: Active
        language:
          enum:
          - en
          - ru
          - ''
          type: string
          description: |-
            * `en` - English
            * `ru` - Русский
        password:
          type: string
          writeOnly: true
          minLength: 1
          description: At least 12 characters.
    PatchedReferenceMaterialRequest:
      type: object
      properties:
        kind:
          enum:
          - benzoic-acid
          - certified-fuel
          type: string
          description: |-
            * `benzoic-acid` - Benzoic acid
            * `certified-fuel` - Certified fuel
        lot:
          type: string
          minLength: 1
          maxLength: 100
        supplier:
          type: string
          maxLength: 100
        certificate_number:
          type: string
          maxLength: 100
        expires_on:
          type: string
          format: date
          nullable: true
          title: Expires
        in_use:
          type: boolean
        reason:
          type: string
          writeOnly: true
          minLength: 1
          description: Needed, from a QA manager, to correct the name, certificate
            or expiry of a used lot.
          maxLength: 1000
        benzoic_acid_j_g:
          type: number
          nullable: true
          description: Certified value, J/g
        benzoic_acid_mj_kg:
          type: number
          nullable: true
          description: Certified value, MJ/kg
        benzoic_acid_cal_g:
          type: number
          nullable: true
          description: Certified value, cal/g
        benzoic_acid_btu_lb:
          type: number
          nullable: true
          description: Certified value, Btu/lb
        benzoic_acid_kwh_kg:
          type: number
          nullable: true
          description: Certified value, kWh/kg
        benzoic_acid_kcal_kg:
          type: number
          nullable: true
          description: Certified value, kcal/kg
        benzoic_acid_uncertainty_j_g:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), J/g
        benzoic_acid_uncertainty_mj_kg:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), MJ/kg
        benzoic_acid_uncertainty_cal_g:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), cal/g
        benzoic_acid_uncertainty_btu_lb:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), Btu/lb
        benzoic_acid_uncertainty_kwh_kg:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), kWh/kg
        benzoic_acid_uncertainty_kcal_kg:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), kcal/kg
        benzoic_acid_weighed_in:
          enum:
          - air
          - vacuum
          - null
          type: string
          nullable: true
          description: |-
            The value holds for

            * `air` - air
            * `vacuum` - vacuum
        pressure_coefficient:
          type: number
          nullable: true
          description: Pressure coefficient
        mass_coefficient:
          type: number
          nullable: true
          description: Sample coefficient
        water_coefficient:
          type: number
          nullable: true
          description: Water coefficient
        temperature_coefficient:
          type: number
          nullable: true
          description: Temperature coefficient
        gross_dry_j_g:
          type: number
          nullable: true
          description: Certified gross value, dry, J/g
        gross_dry_mj_kg:
          type: number
          nullable: true
          description: Certified gross value, dry, MJ/kg
        gross_dry_cal_g:
          type: number
          nullable: true
          description: Certified gross value, dry, cal/g
        gross_dry_btu_lb:
          type: number
          nullable: true
          description: Certified gross value, dry, Btu/lb
        gross_dry_kwh_kg:
          type: number
          nullable: true
          description: Certified gross value, dry, kWh/kg
        gross_dry_kcal_kg:
          type: number
          nullable: true
          description: Certified gross value, dry, kcal/kg
        gross_dry_uncertainty_j_g:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), J/g
        gross_dry_uncertainty_mj_kg:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), MJ/kg
        gross_dry_uncertainty_cal_g:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), cal/g
        gross_dry_uncertainty_btu_lb:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), Btu/lb
        gross_dry_uncertainty_kwh_kg:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), kWh/kg
        gross_dry_uncertainty_kcal_kg:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), kcal/kg
        sulfur_dry_pct:
          type: number
          nullable: true
          description: Sulfur, dry, %
    PatchedRunRequest:
      type: object
      description: '`corrected_rise_k` and `gross_j_g` are those of its sample''s
        latest result.'
      properties:
        calorimeter:
          type: integer
          description: The bomb's own, when absent.
        bomb:
          type: integer
        fired_at:
          type: string
          format: date-time
          nullable: true
          description: Now, when absent. Null while the run is only weighed.
        trace:
          allOf:
          - $ref: '#/components/schemas/TraceInputRequest'
          writeOnly: true
          nullable: true
        aids:
          type: array
          items:
            $ref: '#/components/schemas/AidRequest'
          maxItems: 20
        balance:
          type: integer
          nullable: true
        remarks:
          type: string
          maxLength: 1000
        reason:
          type: string
          writeOnly: true
          minLength: 1
          description: Needed to correct an observation.
          maxLength: 1000
        sample:
          type: integer
        mass_g:
          oneOf:
          - type: number
          - type: string
          description: Mass, g
        rise_k:
          type: number
          nullable: true
          description: Corrected rise θ, K
        rise_f:
          type: number
          nullable: true
          description: Corrected rise θ, °F
        instrument_gross_j_g:
          type: number
          nullable: true
          description: Instrument's result, J/g
        instrument_gross_mj_kg:
          type: number
          nullable: true
          description: Instrument's result, MJ/kg
        instrument_gross_cal_g:
          type: number
          nullable: true
          description: Instrument's result, cal/g
        instrument_gross_btu_lb:
          type: number
          nullable: true
          description: Instrument's result, Btu/lb
        instrument_gross_kwh_kg:
          type: number
          nullable: true
          description: Instrument's result, kWh/kg
        instrument_gross_kcal_kg:
          type: number
          nullable: true
          description: Instrument's result, kcal/kg
        initial_c:
          type: number
          nullable: true
          description: Initial temperature, °C
        initial_f:
          type: number
          nullable: true
          description: Initial temperature, °F
        final_c:
          type: number
          nullable: true
          description: Final temperature, °C
        final_f:
          type: number
          nullable: true
          description: Final temperature, °F
        fired_min:
          type: number
          nullable: true
          description: Fired at minute, min
        main_end_min:
          type: number
          nullable: true
          description: Main period ends at minute, min
        main_period_min:
          type: number
          nullable: true
          description: Length of the main period, min
        reference_c:
          type: number
          nullable: true
          description: Reference temperature, °C
        reference_f:
          type: number
          nullable: true
          description: Reference temperature, °F
        stem_c:
          type: number
          nullable: true
          description: Temperature of the emergent stem, °C
        stem_f:
          type: number
          nullable: true
          description: Temperature of the emergent stem, °F
        jacket_rise_k:
          type: number
          nullable: true
          description: Rise of the static jacket, K
        jacket_rise_f:
          type: number
          nullable: true
          description: Rise of the static jacket, °F
        fuse_j:
          type: number
          nullable: true
          description: Heat of the fuse, J
        fuse_cal:
          type: number
          nullable: true
          description: Heat of the fuse, cal
        cotton_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of the cotton fuse, g
        ignition_j:
          type: number
          nullable: true
          description: Ignition energy, J
        ignition_cal:
          type: number
          nullable: true
          description: Ignition energy, cal
        wire_material:
          enum:
          - nickel-chromium
          - chromel-c
          - iron
          - platinum
          - palladium
          - other
          - null
          type: string
          nullable: true
          description: |-
            Wire

            * `nickel-chromium` - nickel-chromium
            * `chromel-c` - chromel-c
            * `iron` - iron
            * `platinum` - platinum
            * `palladium` - palladium
            * `other` - other
        wire_start_cm:
          type: number
          nullable: true
          description: Length of wire fitted, cm
        wire_left_cm:
          type: number
          nullable: true
          description: Length of wire left, cm
        wire_start_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of wire fitted, g
        wire_left_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of wire left, g
        wire_j_cm:
          type: number
          nullable: true
          description: Heat of the wire by length, J/cm
        wire_cal_cm:
          type: number
          nullable: true
          description: Heat of the wire by length, cal/cm
        wire_j_g:
          type: number
          nullable: true
          description: Heat of the wire by mass, J/g
        wire_mj_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, MJ/kg
        wire_cal_g:
          type: number
          nullable: true
          description: Heat of the wire by mass, cal/g
        wire_btu_lb:
          type: number
          nullable: true
          description: Heat of the wire by mass, Btu/lb
        wire_kwh_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, kWh/kg
        wire_kcal_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, kcal/kg
        nitric_j:
          type: number
          nullable: true
          description: Heat of nitric acid, J
        nitric_cal:
          type: number
          nullable: true
          description: Heat of nitric acid, cal
        nitric_j_g:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, J/g
        nitric_mj_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, MJ/kg
        nitric_cal_g:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, cal/g
        nitric_btu_lb:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, Btu/lb
        nitric_kwh_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, kWh/kg
        nitric_kcal_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, kcal/kg
        nitrate_mg:
          type: number
          nullable: true
          description: Nitrate, mg
        sulfate_mg:
          type: number
          nullable: true
          description: Sulfate, mg
        baoh2_ml:
          type: number
          nullable: true
          description: Barium hydroxide, ml
        hcl_ml:
          type: number
          nullable: true
          description: Hydrochloric acid, ml
        naoh_ml:
          type: number
          nullable: true
          description: Sodium hydroxide, ml
        carbonate_ml:
          type: number
          nullable: true
          description: Sodium carbonate, ml
        titrant_normality:
          type: number
          nullable: true
          description: Normality of the titrant
        aid_mass_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of the combustion aid, g
        aid_j_g:
          type: number
          nullable: true
          description: Gross value of the combustion aid, J/g
        aid_mj_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, MJ/kg
        aid_cal_g:
          type: number
          nullable: true
          description: Gross value of the combustion aid, cal/g
        aid_btu_lb:
          type: number
          nullable: true
          description: Gross value of the combustion aid, Btu/lb
        aid_kwh_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, kWh/kg
        aid_kcal_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, kcal/kg
        crucible_mass_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of the crucible, g
        crucible_material:
          enum:
          - platinum
          - quartz
          - steel
          - null
          type: string
          nullable: true
          description: |-
            Crucible

            * `platinum` - platinum
            * `quartz` - quartz
            * `steel` - steel
        oxygen_mpa:
          type: number
          nullable: true
          description: Oxygen pressure, MPa
        oxygen_atm:
          type: number
          nullable: true
          description: Oxygen pressure, atm
        bomb_water_ml:
          type: number
          nullable: true
          description: Water in the bomb, ml
    PatchedSampleRequest:
      type: object
      properties:
        customer:
          type: integer
        customer_reference:
          type: string
          title: Customer's reference
          maxLength: 100
        description:
          type: string
          minLength: 1
          maxLength: 300
        fuel:
          type: string
          description: Such as wood pellets or coke.
          maxLength: 100
        fuel_class:
          enum:
          - coal
          - biofuel
          - charcoal
          - waste
          - liquid
          - other
          - ''
          type: string
          description: |-
            Decides which values are plausible. If empty, it is the method's usual class.

            * `coal` - Coal, coke, lignite or peat
            * `biofuel` - Solid biofuel
            * `charcoal` - Charcoal or torrefied fuel
            * `waste` - Waste or refuse-derived fuel
            * `liquid` - Liquid fuel
            * `other` - Another material
        order_number:
          type: string
          maxLength: 100
        due_on:
          type: string
          format: date
          nullable: true
          title: Due date
        method:
          type: string
          minLength: 1
          description: A key from `methods/`.
          maxLength: 40
        sampled_on:
          type: string
          format: date
          nullable: true
          title: Date of sampling
        sampled_by:
          type: string
          description: Such as the customer. If empty, the report does not say.
          maxLength: 200
        sampling_procedure:
          type: string
          maxLength: 200
        received_on:
          type: string
          format: date
          description: Today, if left out.
        condition:
          type: string
          title: Condition on receipt
          maxLength: 200
        deviations:
          type: string
          title: Deviations from the method
          maxLength: 1000
        remarks:
          type: string
          title: Anything unusual
          description: Goes on the report.
          maxLength: 1000
        sources:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/SourceRequest'
          description: 'By analysis: `hydrogen`, `moisture_total` and so on. A change
            replaces them all.'
        reason:
          type: string
          writeOnly: true
          minLength: 1
          description: Needed to correct an analysis.
          maxLength: 1000
        moisture_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Moisture in the analysis sample, %
        moisture_total_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Total moisture, %
        carbon_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Carbon, Analysis sample, %
        carbon_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Carbon, Dry, %
        carbon_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Carbon, As received, %
        carbon_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Carbon, Dry, ash-free, %
        hydrogen_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Hydrogen, Analysis sample, %
        hydrogen_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Hydrogen, Dry, %
        hydrogen_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Hydrogen, As received, %
        hydrogen_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Hydrogen, Dry, ash-free, %
        nitrogen_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Nitrogen, Analysis sample, %
        nitrogen_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Nitrogen, Dry, %
        nitrogen_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Nitrogen, As received, %
        nitrogen_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Nitrogen, Dry, ash-free, %
        oxygen_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Oxygen, Analysis sample, %
        oxygen_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Oxygen, Dry, %
        oxygen_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Oxygen, As received, %
        oxygen_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Oxygen, Dry, ash-free, %
        sulfur_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Sulfur, Analysis sample, %
        sulfur_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Sulfur, Dry, %
        sulfur_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Sulfur, As received, %
        sulfur_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Sulfur, Dry, ash-free, %
        chlorine_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Chlorine, Analysis sample, %
        chlorine_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Chlorine, Dry, %
        chlorine_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Chlorine, As received, %
        chlorine_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Chlorine, Dry, ash-free, %
        ash_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Ash, Analysis sample, %
        ash_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Ash, Dry, %
        ash_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Ash, As received, %
        volatiles_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Volatile matter, Analysis sample, %
        volatiles_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Volatile matter, Dry, %
        volatiles_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Volatile matter, As received, %
        volatiles_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Volatile matter, Dry, ash-free, %
        hydrogen_includes_moisture:
          type: boolean
          nullable: true
          description: The hydrogen includes that of the moisture
        oxygen_includes_moisture:
          type: boolean
          nullable: true
          description: The oxygen includes that of the moisture
        oxygen_by_difference:
          type: boolean
          nullable: true
          description: Find oxygen by difference
        seyler:
          type: boolean
          nullable: true
          description: Estimate hydrogen by Seyler's formula (bituminous coal)
        default_composition:
          enum:
          - wood-stem
          - wood-whole-tree
          - wood-logging-residue
          - wood-bark
          - wood-coppice
          - straw-cereal
          - straw-rice
          - straw-rape
          - grass
          - grain-cereal
          - grain-rape
          - olive-pit
          - null
          type: string
          nullable: true
          description: |-
            Default composition

            * `wood-stem` - wood-stem
            * `wood-whole-tree` - wood-whole-tree
            * `wood-logging-residue` - wood-logging-residue
            * `wood-bark` - wood-bark
            * `wood-coppice` - wood-coppice
            * `straw-cereal` - straw-cereal
            * `straw-rice` - straw-rice
            * `straw-rape` - straw-rape
            * `grass` - grass
            * `grain-cereal` - grain-cereal
            * `grain-rape` - grain-rape
            * `olive-pit` - olive-pit
    PatchedSpecificationRequest:
      type: object
      description: It needs `minimum`, `maximum` or both.
      properties:
        customer:
          type: integer
        name:
          type: string
          minLength: 1
          description: The contract or standard that sets the limit.
          maxLength: 120
        fuel:
          type: string
          title: Only for this fuel
          description: As it is written on the samples. Leave empty for all of this
            customer's samples.
          maxLength: 100
        kind:
          enum:
          - gross_v
          - gross_p
          - net_v
          - net_p
          type: string
          description: |-
            * `gross_v` - Gross calorific value at constant volume
            * `gross_p` - Gross calorific value at constant pressure
            * `net_v` - Net calorific value at constant volume
            * `net_p` - Net calorific value at constant pressure
          title: Value
        basis:
          enum:
          - analysis
          - dry
          - as_received
          - dry_ash_free
          type: string
          description: |-
            * `analysis` - Analysis sample
            * `dry` - Dry
            * `as_received` - As received
            * `dry_ash_free` - Dry, ash-free
        unit:
          enum:
          - j_g
          - mj_kg
          - cal_g
          - btu_lb
          - kwh_kg
          - kcal_kg
          type: string
          description: |-
            * `j_g` - J/g
            * `mj_kg` - MJ/kg
            * `cal_g` - cal/g
            * `btu_lb` - Btu/lb
            * `kwh_kg` - kWh/kg
            * `kcal_kg` - kcal/kg
        minimum:
          type: number
          nullable: true
          title: At least
        maximum:
          type: number
          nullable: true
          title: At most
        rule:
          enum:
          - simple
          - guarded
          type: string
          description: |-
            * `simple` - Simple acceptance
            * `guarded` - Guarded by the uncertainty
          title: Decision rule
        is_active:
          type: boolean
          title: In force
    PatchedWebhookRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        url:
          type: string
          minLength: 1
          title: Address
          description: Starts with https:// or http://.
          maxLength: 500
        events:
          type: array
          items:
            enum:
            - report.issued
            - report.replaced
            - report.withdrawn
            - calibration.due
            - check.failed
            - calibration.withdrawn
            - sample.approved
            - sample.reopened
            - nonconformity.opened
            - nonconformity.decided
            - nonconformity.closed
            type: string
            description: |-
              * `report.issued` - Report issued
              * `report.replaced` - Report replaced
              * `report.withdrawn` - Report withdrawn
              * `calibration.due` - Calibration due
              * `check.failed` - Check failed
              * `calibration.withdrawn` - Calibration withdrawn
              * `sample.approved` - Sample approved
              * `sample.reopened` - Sample reopened
              * `nonconformity.opened` - Nonconformity opened
              * `nonconformity.decided` - Decision on a nonconformity
              * `nonconformity.closed` - Nonconformity closed
        is_active:
          type: boolean
          title: Active
    PatchedWeighingRequest:
      type: object
      description: A mass is a number or a balance's print line. `pct` and `findings`
        are from its sample's result.
      properties:
        sample:
          type: integer
        quantity:
          enum:
          - moisture_analysis
          - moisture_total
          - air_drying_loss
          - moisture_residual
          - ash
          - volatiles
          type: string
          description: |-
            * `moisture_analysis` - Moisture in the analysis sample
            * `moisture_total` - Total moisture
            * `air_drying_loss` - Air-drying loss
            * `moisture_residual` - Moisture left after air-drying
            * `ash` - Ash
            * `volatiles` - Volatile matter
        dish:
          type: string
          maxLength: 30
        procedure:
          type: integer
          nullable: true
        balance:
          type: integer
          nullable: true
        oven:
          type: integer
          nullable: true
        temperature_c:
          type: number
          nullable: true
          title: Temperature, °C
          description: In °C.
        weighed_hot:
          type: boolean
          title: Weighed hot, with an empty reference tray
        weighed_at:
          type: string
          format: date-time
          nullable: true
          title: Portion weighed
        empty_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: The empty dish.
        loaded_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: The dish with the portion.
        reference_cold_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: An empty reference tray, cold, for total moisture that is weighed
            hot.
        reference_hot_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: That tray, hot.
        packing_water_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Water found on the packing.
        heated_g:
          type: array
          items:
            oneOf:
            - type: number
            - type: string
          description: After each heating, in order.
          maxItems: 20
        remarks:
          type: string
          maxLength: 1000
        reason:
          type: string
          writeOnly: true
          minLength: 1
          description: Needed to correct an observation.
          maxLength: 1000
    Person:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        username:
          type: string
          title: User name
          pattern: ^[\w.@+-]+$
          maxLength: 150
        full_name:
          type: string
          description: As it appears on signed reports.
          maxLength: 150
        email:
          title: Email address
          anyOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        roles:
          type: array
          items:
            enum:
            - analyst
            - qa
            - viewer
            - admin
            type: string
            description: |-
              * `analyst` - Analyst
              * `qa` - QA manager
              * `viewer` - Viewer
              * `admin` - Administrator
        is_active:
          type: boolean
          title: Active
        last_login:
          type: string
          format: date-time
          readOnly: true
          nullable: true
        language:
          enum:
          - en
          - ru
          - ''
          type: string
          description: |-
            * `en` - English
            * `ru` - Русский
      required:
      - created_at
      - full_name
      - id
      - last_login
      - revision
      - roles
      - updated_at
      - username
    PersonRequest:
      type: object
      properties:
        username:
          type: string
          minLength: 1
          title: User name
          pattern: ^[\w.@+-]+$
          maxLength: 150
        full_name:
          type: string
          minLength: 1
          description: As it appears on signed reports.
          maxLength: 150
        email:
          title: Email address
          anyOf:
          - type: string
            format: email
            maxLength: 254
          - type: string
            maxLength: 0
        roles:
          type: array
          items:
            enum:
            - analyst
            - qa
            - viewer
            - admin
            type: string
            description: |-
              * `analyst` - Analyst
              * `qa` - QA manager
              * `viewer` - Viewer
              * `admin` - Administrator
        is_active:
          type: boolean
          title: Active
        language:
          enum:
          - en
          - ru
          - ''
          type: string
          description: |-
            * `en` - English
            * `ru` - Русский
        password:
          type: string
          writeOnly: true
          minLength: 1
          description: At least 12 characters.
      required:
      - full_name
      - roles
      - username
    Preview:
      type: object
      properties:
        run:
          nullable: true
          description: Its figures, as `calculate/` gives a run's.
        agreement:
          nullable: true
        values:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              $ref: '#/components/schemas/Value'
        findings:
          type: array
          items:
            $ref: '#/components/schemas/Finding'
      required:
      - agreement
      - findings
      - run
      - values
    Problem:
      type: object
      properties:
        type:
          type: string
        title:
          type: string
        status:
          type: integer
        detail:
          type: string
        errors:
          type: array
          items:
            $ref: '#/components/schemas/FieldError'
      required:
      - detail
      - errors
      - status
      - title
      - type
    Procedure:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        name:
          type: string
          description: As reports cite it.
          maxLength: 200
        quantity:
          enum:
          - moisture_analysis
          - moisture_total
          - air_drying_loss
          - moisture_residual
          - ash
          - volatiles
          type: string
          description: |-
            * `moisture_analysis` - Moisture in the analysis sample
            * `moisture_total` - Total moisture
            * `air_drying_loss` - Air-drying loss
            * `moisture_residual` - Moisture left after air-drying
            * `ash` - Ash
            * `volatiles` - Volatile matter
        temperature_c:
          type: number
          nullable: true
          title: Temperature, °C
          description: In °C.
        dishes:
          type: integer
          maximum: 32767
          minimum: 0
          nullable: true
          title: Dishes for each sample
        single_heating:
          type: boolean
          title: One heating for a fixed time, with no check of constant mass
        constant_mass_mg:
          type: number
          nullable: true
          title: 'Constant mass: largest change, mg'
          description: In mg.
        constant_mass_pct:
          type: number
          nullable: true
          title: 'Constant mass: largest change, per cent of the whole loss'
          description: In %.
        repeatability_pct:
          type: number
          nullable: true
          title: 'Duplicates: largest difference, per cent by mass'
          description: In %.
        relative_repeatability_pct:
          type: number
          nullable: true
          title: 'Duplicates: largest difference, per cent of the result'
          description: In %.
        days_from_firing:
          type: integer
          maximum: 32767
          minimum: 0
          nullable: true
          title: Days from a firing, at most
          description: For the moisture in the analysis sample.
        in_use:
          type: boolean
          readOnly: true
      required:
      - created_at
      - id
      - in_use
      - name
      - quantity
      - revision
      - updated_at
    ProcedureRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          description: As reports cite it.
          maxLength: 200
        quantity:
          enum:
          - moisture_analysis
          - moisture_total
          - air_drying_loss
          - moisture_residual
          - ash
          - volatiles
          type: string
          description: |-
            * `moisture_analysis` - Moisture in the analysis sample
            * `moisture_total` - Total moisture
            * `air_drying_loss` - Air-drying loss
            * `moisture_residual` - Moisture left after air-drying
            * `ash` - Ash
            * `volatiles` - Volatile matter
        temperature_c:
          type: number
          nullable: true
          title: Temperature, °C
          description: In °C.
        dishes:
          type: integer
          maximum: 32767
          minimum: 0
          nullable: true
          title: Dishes for each sample
        single_heating:
          type: boolean
          title: One heating for a fixed time, with no check of constant mass
        constant_mass_mg:
          type: number
          nullable: true
          title: 'Constant mass: largest change, mg'
          description: In mg.
        constant_mass_pct:
          type: number
          nullable: true
          title: 'Constant mass: largest change, per cent of the whole loss'
          description: In %.
        repeatability_pct:
          type: number
          nullable: true
          title: 'Duplicates: largest difference, per cent by mass'
          description: In %.
        relative_repeatability_pct:
          type: number
          nullable: true
          title: 'Duplicates: largest difference, per cent of the result'
          description: In %.
        days_from_firing:
          type: integer
          maximum: 32767
          minimum: 0
          nullable: true
          title: Days from a firing, at most
          description: For the moisture in the analysis sample.
      required:
      - name
      - quantity
    ProfileNameRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
      required:
      - name
    RangeChart:
      type: object
      properties:
        points:
          type: array
          items:
            $ref: '#/components/schemas/Duplicates'
        repeatability_j_g:
          type: number
          format: double
          nullable: true
          description: In J/g.
        limits:
          allOf:
          - $ref: '#/components/schemas/RangeLimits'
          nullable: true
      required:
      - limits
      - points
      - repeatability_j_g
    RangeLimits:
      type: object
      properties:
        centre_j_g:
          type: number
          format: double
          description: In J/g.
        warning_j_g:
          type: number
          format: double
          description: In J/g.
        action_j_g:
          type: number
          format: double
          description: In J/g.
      required:
      - action_j_g
      - centre_j_g
      - warning_j_g
    ReasonRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 1000
      required:
      - reason
    ReferenceMaterial:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        kind:
          enum:
          - benzoic-acid
          - certified-fuel
          type: string
          description: |-
            * `benzoic-acid` - Benzoic acid
            * `certified-fuel` - Certified fuel
        lot:
          type: string
          maxLength: 100
        supplier:
          type: string
          maxLength: 100
        certificate_number:
          type: string
          maxLength: 100
        expires_on:
          type: string
          format: date
          nullable: true
          title: Expires
        in_use:
          type: boolean
        recalled_at:
          type: string
          format: date-time
          readOnly: true
          nullable: true
          title: Recalled
        recalled_because:
          type: string
          readOnly: true
        benzoic_acid_j_g:
          type: number
          nullable: true
          description: Certified value, J/g
        benzoic_acid_mj_kg:
          type: number
          nullable: true
          description: Certified value, MJ/kg
        benzoic_acid_cal_g:
          type: number
          nullable: true
          description: Certified value, cal/g
        benzoic_acid_btu_lb:
          type: number
          nullable: true
          description: Certified value, Btu/lb
        benzoic_acid_kwh_kg:
          type: number
          nullable: true
          description: Certified value, kWh/kg
        benzoic_acid_kcal_kg:
          type: number
          nullable: true
          description: Certified value, kcal/kg
        benzoic_acid_uncertainty_j_g:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), J/g
        benzoic_acid_uncertainty_mj_kg:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), MJ/kg
        benzoic_acid_uncertainty_cal_g:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), cal/g
        benzoic_acid_uncertainty_btu_lb:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), Btu/lb
        benzoic_acid_uncertainty_kwh_kg:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), kWh/kg
        benzoic_acid_uncertainty_kcal_kg:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), kcal/kg
        benzoic_acid_weighed_in:
          enum:
          - air
          - vacuum
          - null
          type: string
          nullable: true
          description: |-
            The value holds for

            * `air` - air
            * `vacuum` - vacuum
        pressure_coefficient:
          type: number
          nullable: true
          description: Pressure coefficient
        mass_coefficient:
          type: number
          nullable: true
          description: Sample coefficient
        water_coefficient:
          type: number
          nullable: true
          description: Water coefficient
        temperature_coefficient:
          type: number
          nullable: true
          description: Temperature coefficient
        gross_dry_j_g:
          type: number
          nullable: true
          description: Certified gross value, dry, J/g
        gross_dry_mj_kg:
          type: number
          nullable: true
          description: Certified gross value, dry, MJ/kg
        gross_dry_cal_g:
          type: number
          nullable: true
          description: Certified gross value, dry, cal/g
        gross_dry_btu_lb:
          type: number
          nullable: true
          description: Certified gross value, dry, Btu/lb
        gross_dry_kwh_kg:
          type: number
          nullable: true
          description: Certified gross value, dry, kWh/kg
        gross_dry_kcal_kg:
          type: number
          nullable: true
          description: Certified gross value, dry, kcal/kg
        gross_dry_uncertainty_j_g:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), J/g
        gross_dry_uncertainty_mj_kg:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), MJ/kg
        gross_dry_uncertainty_cal_g:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), cal/g
        gross_dry_uncertainty_btu_lb:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), Btu/lb
        gross_dry_uncertainty_kwh_kg:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), kWh/kg
        gross_dry_uncertainty_kcal_kg:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), kcal/kg
        sulfur_dry_pct:
          type: number
          nullable: true
          description: Sulfur, dry, %
      required:
      - created_at
      - id
      - lot
      - recalled_at
      - recalled_because
      - revision
      - updated_at
    ReferenceMaterialRequest:
      type: object
      properties:
        kind:
          enum:
          - benzoic-acid
          - certified-fuel
          type: string
          description: |-
            * `benzoic-acid` - Benzoic acid
            * `certified-fuel` - Certified fuel
        lot:
          type: string
          minLength: 1
          maxLength: 100
        supplier:
          type: string
          maxLength: 100
        certificate_number:
          type: string
          maxLength: 100
        expires_on:
          type: string
          format: date
          nullable: true
          title: Expires
        in_use:
          type: boolean
        reason:
          type: string
          writeOnly: true
          minLength: 1
          description: Needed, from a QA manager, to correct the name, certificate
            or expiry of a used lot.
          maxLength: 1000
        benzoic_acid_j_g:
          type: number
          nullable: true
          description: Certified value, J/g
        benzoic_acid_mj_kg:
          type: number
          nullable: true
          description: Certified value, MJ/kg
        benzoic_acid_cal_g:
          type: number
          nullable: true
          description: Certified value, cal/g
        benzoic_acid_btu_lb:
          type: number
          nullable: true
          description: Certified value, Btu/lb
        benzoic_acid_kwh_kg:
          type: number
          nullable: true
          description: Certified value, kWh/kg
        benzoic_acid_kcal_kg:
          type: number
          nullable: true
          description: Certified value, kcal/kg
        benzoic_acid_uncertainty_j_g:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), J/g
        benzoic_acid_uncertainty_mj_kg:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), MJ/kg
        benzoic_acid_uncertainty_cal_g:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), cal/g
        benzoic_acid_uncertainty_btu_lb:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), Btu/lb
        benzoic_acid_uncertainty_kwh_kg:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), kWh/kg
        benzoic_acid_uncertainty_kcal_kg:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), kcal/kg
        benzoic_acid_weighed_in:
          enum:
          - air
          - vacuum
          - null
          type: string
          nullable: true
          description: |-
            The value holds for

            * `air` - air
            * `vacuum` - vacuum
        pressure_coefficient:
          type: number
          nullable: true
          description: Pressure coefficient
        mass_coefficient:
          type: number
          nullable: true
          description: Sample coefficient
        water_coefficient:
          type: number
          nullable: true
          description: Water coefficient
        temperature_coefficient:
          type: number
          nullable: true
          description: Temperature coefficient
        gross_dry_j_g:
          type: number
          nullable: true
          description: Certified gross value, dry, J/g
        gross_dry_mj_kg:
          type: number
          nullable: true
          description: Certified gross value, dry, MJ/kg
        gross_dry_cal_g:
          type: number
          nullable: true
          description: Certified gross value, dry, cal/g
        gross_dry_btu_lb:
          type: number
          nullable: true
          description: Certified gross value, dry, Btu/lb
        gross_dry_kwh_kg:
          type: number
          nullable: true
          description: Certified gross value, dry, kWh/kg
        gross_dry_kcal_kg:
          type: number
          nullable: true
          description: Certified gross value, dry, kcal/kg
        gross_dry_uncertainty_j_g:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), J/g
        gross_dry_uncertainty_mj_kg:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), MJ/kg
        gross_dry_uncertainty_cal_g:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), cal/g
        gross_dry_uncertainty_btu_lb:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), Btu/lb
        gross_dry_uncertainty_kwh_kg:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), kWh/kg
        gross_dry_uncertainty_kcal_kg:
          type: number
          nullable: true
          description: Its expanded uncertainty (±), kcal/kg
        sulfur_dry_pct:
          type: number
          nullable: true
          description: Sulfur, dry, %
      required:
      - lot
    ReleaseFinding:
      type: object
      properties:
        code:
          type: string
        severity:
          enum:
          - error
          - warning
          - note
          type: string
          description: |-
            * `error` - error
            * `warning` - warning
            * `note` - note
        clause:
          type: string
        message:
          type: string
          readOnly: true
        where:
          type: string
        outcome:
          enum:
          - stop
          - departure
          - warning
          type: string
          description: |-
            A departure is printed on the report.

            * `stop` - Stop
            * `departure` - Departure
            * `warning` - Warning
      required:
      - clause
      - code
      - message
      - outcome
      - severity
      - where
    Reminder:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        duty:
          enum:
          - recalibration
          - check
          - failed-check
          - lot
          - equipment-calibration
          - balance-check
          - thread-check
          - diameter-check
          - recertification
          - pressure-test
          - gauge-check
          - jacket-lag-check
          - jacket-balance-check
          type: string
          description: |-
            * `recalibration` - Recalibration
            * `check` - Routine check
            * `failed-check` - Failed check
            * `lot` - Replacement of the lot
            * `equipment-calibration` - Calibration
            * `balance-check` - Balance check
            * `thread-check` - Thread check
            * `diameter-check` - Diameter measurement
            * `recertification` - Recertification
            * `pressure-test` - Pressure test
            * `gauge-check` - Oxygen gauge check
            * `jacket-lag-check` - Jacket lag check
            * `jacket-balance-check` - Jacket balance check
          title: What
        stage:
          enum:
          - early
          - near
          - due
          - overdue
          - ''
          type: string
          description: |-
            * `early` - Coming up
            * `near` - Due soon
            * `due` - Due today
            * `overdue` - Overdue
        calorimeter:
          type: integer
          nullable: true
        bomb:
          type: integer
          nullable: true
        reference_material:
          type: integer
          nullable: true
        balance:
          type: integer
          nullable: true
        oven:
          type: integer
          nullable: true
        only_for:
          type: string
          title: Only for these methods
        due_on:
          type: string
          format: date
          nullable: true
        firings_left:
          type: integer
          maximum: 2147483647
          minimum: 0
          nullable: true
        mailed_to:
          type: array
          items:
            type: string
            format: email
            maxLength: 254
      required:
      - created_at
      - duty
      - id
      - revision
      - updated_at
    ReopenTouchedRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 1000
        samples:
          type: array
          items:
            type: integer
        under:
          type: integer
          minimum: 1
          description: Calculate the affected runs under this calibration.
      required:
      - reason
      - samples
    Reopened:
      type: object
      properties:
        samples:
          type: array
          items:
            type: integer
      required:
      - samples
    Report:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
        number:
          type: string
          maxLength: 16
        status:
          enum:
          - current
          - replaced
          - withdrawn
          type: string
          description: |-
            * `current` - Current
            * `replaced` - Replaced
            * `withdrawn` - Withdrawn
          readOnly: true
        customer:
          type: integer
        issued_at:
          type: string
          format: date-time
          title: Issued
        issued_by:
          type: integer
        issued_by_name:
          type: string
          readOnly: true
        language:
          enum:
          - en
          - ru
          type: string
          description: |-
            * `en` - English
            * `ru` - Русский
        unit:
          enum:
          - j_g
          - mj_kg
          - cal_g
          - btu_lb
          - kwh_kg
          - kcal_kg
          - ''
          type: string
          description: |-
            * `j_g` - J/g
            * `mj_kg` - MJ/kg
            * `cal_g` - cal/g
            * `btu_lb` - Btu/lb
            * `kwh_kg` - kWh/kg
            * `kcal_kg` - kcal/kg
        with_all_values:
          type: boolean
          title: With every value on every basis
        with_conformity:
          type: boolean
          title: With statements of conformity
        with_sheet:
          type: boolean
          title: With the calculation sheet
        samples:
          type: array
          items:
            $ref: '#/components/schemas/ReportedSample'
          readOnly: true
        replaces:
          type: integer
          nullable: true
        replaced_by:
          type: integer
          readOnly: true
          nullable: true
        ending:
          allOf:
          - $ref: '#/components/schemas/ReportEnding'
          readOnly: true
          nullable: true
          description: When and why it was replaced or withdrawn.
        sha256:
          type: string
          title: SHA-256 of the PDF
          maxLength: 64
        is_sealed:
          type: boolean
          title: Sealed
        chain_head:
          type: string
          title: Head of the audit chain
          maxLength: 100
        open_nonconformities:
          type: array
          items:
            type: integer
          readOnly: true
          description: Those that await a decision on it.
        mailings:
          type: array
          items:
            $ref: '#/components/schemas/Mailing'
          readOnly: true
          description: Each mail to the customer.
        public_url:
          type: string
          format: uri
          readOnly: true
          description: 'Its verification address: the page that its QR code opens,
            for anyone.'
        pdf_url:
          type: string
          format: uri
          readOnly: true
      required:
      - created_at
      - customer
      - ending
      - id
      - is_sealed
      - issued_at
      - issued_by
      - issued_by_name
      - language
      - mailings
      - number
      - open_nonconformities
      - pdf_url
      - public_url
      - replaced_by
      - revision
      - samples
      - sha256
      - status
      - updated_at
      - with_all_values
      - with_conformity
      - with_sheet
    ReportEnding:
      type: object
      properties:
        ended_at:
          type: string
          format: date-time
          title: When
        by:
          type: integer
        by_name:
          type: string
          readOnly: true
        reason:
          type: string
      required:
      - by
      - by_name
      - ended_at
      - reason
    ReportedSample:
      type: object
      properties:
        sample:
          type: integer
        number:
          type: string
        result:
          type: integer
        values:
          type: array
          items:
            $ref: '#/components/schemas/ReportedValue'
        conformity:
          type: array
          items:
            $ref: '#/components/schemas/Conformity'
      required:
      - conformity
      - number
      - result
      - sample
      - values
    ReportedValue:
      type: object
      properties:
        kind:
          enum:
          - gross_v
          - gross_p
          - net_v
          - net_p
          type: string
          description: |-
            * `gross_v` - gross_v
            * `gross_p` - gross_p
            * `net_v` - net_v
            * `net_p` - net_p
        basis:
          enum:
          - analysis
          - dry
          - as_received
          - dry_ash_free
          type: string
          description: |-
            * `analysis` - analysis
            * `dry` - dry
            * `as_received` - as_received
            * `dry_ash_free` - dry_ash_free
        value:
          type: number
          format: double
          description: As printed, in `unit`.
        expanded_uncertainty:
          type: number
          format: double
          nullable: true
          description: As printed, in `unit`.
        unit:
          enum:
          - j_g
          - mj_kg
          - cal_g
          - btu_lb
          - kwh_kg
          - kcal_kg
          type: string
          description: |-
            * `j_g` - J/g
            * `mj_kg` - MJ/kg
            * `cal_g` - cal/g
            * `btu_lb` - Btu/lb
            * `kwh_kg` - kWh/kg
            * `kcal_kg` - kcal/kg
        coverage_factor:
          type: number
          format: double
          nullable: true
        j_g:
          type: number
          format: double
          description: Unrounded. In J/g.
        expanded_uncertainty_j_g:
          type: number
          format: double
          nullable: true
          description: In J/g.
      required:
      - basis
      - coverage_factor
      - expanded_uncertainty
      - expanded_uncertainty_j_g
      - j_g
      - kind
      - unit
      - value
    Result:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        provisional:
          type: boolean
        gross_analysis_j_g:
          type: number
          format: double
          nullable: true
          title: Gross value, analysis sample, J/g
          description: In J/g.
        gross_dry_j_g:
          type: number
          format: double
          nullable: true
          title: Gross value, dry, J/g
          description: In J/g.
        net_as_received_j_g:
          type: number
          format: double
          nullable: true
          title: Net value, as received, J/g
          description: In J/g.
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        software_version:
          type: string
          maxLength: 40
        run_ids:
          type: array
          items:
            type: integer
            maximum: 9223372036854775807
            minimum: -9223372036854775808
            format: int64
          title: Runs
        values:
          type: object
          additionalProperties:
            type: object
            additionalProperties:
              $ref: '#/components/schemas/Value'
          readOnly: true
          description: By kind (`gross_v`, `gross_p`, `net_v`, `net_p`), then by basis
            (`analysis`, `dry`, `as_received`, `dry_ash_free`). One whose inputs are
            missing is left out.
        agreement:
          nullable: true
        composition:
          nullable: true
        findings:
          type: array
          items:
            $ref: '#/components/schemas/Finding'
      required:
      - created_at
      - findings
      - id
      - provisional
      - run_ids
      - software_version
      - values
    ResultRequest:
      type: object
      properties:
        provisional:
          type: boolean
        gross_analysis_j_g:
          type: number
          format: double
          nullable: true
          title: Gross value, analysis sample, J/g
          description: In J/g.
        gross_dry_j_g:
          type: number
          format: double
          nullable: true
          title: Gross value, dry, J/g
          description: In J/g.
        net_as_received_j_g:
          type: number
          format: double
          nullable: true
          title: Net value, as received, J/g
          description: In J/g.
        software_version:
          type: string
          minLength: 1
          maxLength: 40
        run_ids:
          type: array
          items:
            type: integer
            maximum: 9223372036854775807
            minimum: -9223372036854775808
            format: int64
          title: Runs
        agreement:
          nullable: true
        composition:
          nullable: true
        findings:
          type: array
          items:
            $ref: '#/components/schemas/FindingRequest'
      required:
      - findings
      - provisional
      - run_ids
      - software_version
    ResultSummary:
      type: object
      description: |-
        Unrounded, and `provisional` if it has an error.

        Gross is at constant volume, net at constant pressure.
      properties:
        id:
          type: integer
          readOnly: true
        provisional:
          type: boolean
        gross_analysis_j_g:
          type: number
          format: double
          nullable: true
          title: Gross value, analysis sample, J/g
          description: In J/g.
        gross_dry_j_g:
          type: number
          format: double
          nullable: true
          title: Gross value, dry, J/g
          description: In J/g.
        net_as_received_j_g:
          type: number
          format: double
          nullable: true
          title: Net value, as received, J/g
          description: In J/g.
      required:
      - id
      - provisional
    ResultSummaryRequest:
      type: object
      description: |-
        Unrounded, and `provisional` if it has an error.

        Gross is at constant volume, net at constant pressure.
      properties:
        provisional:
          type: boolean
        gross_analysis_j_g:
          type: number
          format: double
          nullable: true
          title: Gross value, analysis sample, J/g
          description: In J/g.
        gross_dry_j_g:
          type: number
          format: double
          nullable: true
          title: Gross value, dry, J/g
          description: In J/g.
        net_as_received_j_g:
          type: number
          format: double
          nullable: true
          title: Net value, as received, J/g
          description: In J/g.
      required:
      - provisional
    ReviewStep:
      type: object
      properties:
        action:
          enum:
          - submitted
          - sent_back
          - approved
          - reopened
          - voided
          type: string
          description: |-
            * `submitted` - Submitted
            * `sent_back` - Sent back
            * `approved` - Approved
            * `reopened` - Reopened
            * `voided` - Voided
          title: Step
        by:
          type: integer
        by_name:
          type: string
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        reason:
          type: string
        result:
          type: integer
          nullable: true
      required:
      - action
      - by
      - by_name
      - created_at
    ReviewStepRequest:
      type: object
      properties:
        action:
          enum:
          - submitted
          - sent_back
          - approved
          - reopened
          - voided
          type: string
          description: |-
            * `submitted` - Submitted
            * `sent_back` - Sent back
            * `approved` - Approved
            * `reopened` - Reopened
            * `voided` - Voided
          title: Step
        by:
          type: integer
        reason:
          type: string
        result:
          type: integer
          nullable: true
      required:
      - action
      - by
    Run:
      type: object
      description: '`corrected_rise_k` and `gross_j_g` are those of its sample''s
        latest result.'
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        calorimeter:
          type: integer
          description: The bomb's own, when absent.
        bomb:
          type: integer
        analyst:
          type: integer
          readOnly: true
        analyst_name:
          type: string
          readOnly: true
        fired_at:
          type: string
          format: date-time
          nullable: true
          description: Now, when absent. Null while the run is only weighed.
        trace_id:
          type: integer
          readOnly: true
          nullable: true
          description: Read it under `traces/`.
        aids:
          type: array
          items:
            $ref: '#/components/schemas/Aid'
          maxItems: 20
        balance:
          type: integer
          nullable: true
        print_lines:
          type: object
          additionalProperties:
            type: string
          readOnly: true
          description: Of each mass that a balance sent, by its key.
        remarks:
          type: string
          maxLength: 1000
        discarded:
          type: string
          readOnly: true
          description: Why it does not count; empty if it does.
        sample:
          type: integer
        number:
          type: integer
          readOnly: true
          title: Run
        source_file:
          type: integer
          readOnly: true
          nullable: true
          title: Imported from
        instrument:
          readOnly: true
          title: The instrument's own figures
        discard_evidence:
          enum:
          - soot
          - unburned
          - leak
          - overfilled
          - misfire
          - equipment
          - entered-in-error
          - ruled-out
          - ''
          type: string
          description: |-
            * `soot` - Soot in the bomb
            * `unburned` - Unburned or spilled sample
            * `leak` - The bomb leaked
            * `overfilled` - The bomb was overfilled with oxygen
            * `misfire` - The ignition failed
            * `equipment` - A fault of the calorimeter
            * `entered-in-error` - Entered in error
            * `ruled-out` - An error in its findings
          readOnly: true
          title: Evidence of a bad firing
        calculation_pending:
          type: boolean
          readOnly: true
          description: If so, its figures are not up to date.
        calibration:
          type: integer
          readOnly: true
          nullable: true
        chosen_calibration:
          type: integer
          readOnly: true
          nullable: true
          title: Calibration chosen by the QA manager
        corrected_rise_k:
          type: number
          format: double
          readOnly: true
          nullable: true
          title: Θ, K
          description: In K.
        gross_j_g:
          type: number
          format: double
          readOnly: true
          nullable: true
          title: Gross value, J/g
          description: In J/g.
        findings:
          type: array
          items:
            $ref: '#/components/schemas/Finding'
          readOnly: true
        mass_g:
          type: number
          description: Mass, g
        rise_k:
          type: number
          nullable: true
          description: Corrected rise θ, K
        rise_f:
          type: number
          nullable: true
          description: Corrected rise θ, °F
        instrument_gross_j_g:
          type: number
          nullable: true
          description: Instrument's result, J/g
        instrument_gross_mj_kg:
          type: number
          nullable: true
          description: Instrument's result, MJ/kg
        instrument_gross_cal_g:
          type: number
          nullable: true
          description: Instrument's result, cal/g
        instrument_gross_btu_lb:
          type: number
          nullable: true
          description: Instrument's result, Btu/lb
        instrument_gross_kwh_kg:
          type: number
          nullable: true
          description: Instrument's result, kWh/kg
        instrument_gross_kcal_kg:
          type: number
          nullable: true
          description: Instrument's result, kcal/kg
        initial_c:
          type: number
          nullable: true
          description: Initial temperature, °C
        initial_f:
          type: number
          nullable: true
          description: Initial temperature, °F
        final_c:
          type: number
          nullable: true
          description: Final temperature, °C
        final_f:
          type: number
          nullable: true
          description: Final temperature, °F
        fired_min:
          type: number
          nullable: true
          description: Fired at minute, min
        main_end_min:
          type: number
          nullable: true
          description: Main period ends at minute, min
        main_period_min:
          type: number
          nullable: true
          description: Length of the main period, min
        reference_c:
          type: number
          nullable: true
          description: Reference temperature, °C
        reference_f:
          type: number
          nullable: true
          description: Reference temperature, °F
        stem_c:
          type: number
          nullable: true
          description: Temperature of the emergent stem, °C
        stem_f:
          type: number
          nullable: true
          description: Temperature of the emergent stem, °F
        jacket_rise_k:
          type: number
          nullable: true
          description: Rise of the static jacket, K
        jacket_rise_f:
          type: number
          nullable: true
          description: Rise of the static jacket, °F
        fuse_j:
          type: number
          nullable: true
          description: Heat of the fuse, J
        fuse_cal:
          type: number
          nullable: true
          description: Heat of the fuse, cal
        cotton_g:
          type: number
          nullable: true
          description: Mass of the cotton fuse, g
        ignition_j:
          type: number
          nullable: true
          description: Ignition energy, J
        ignition_cal:
          type: number
          nullable: true
          description: Ignition energy, cal
        wire_material:
          enum:
          - nickel-chromium
          - chromel-c
          - iron
          - platinum
          - palladium
          - other
          - null
          type: string
          nullable: true
          description: |-
            Wire

            * `nickel-chromium` - nickel-chromium
            * `chromel-c` - chromel-c
            * `iron` - iron
            * `platinum` - platinum
            * `palladium` - palladium
            * `other` - other
        wire_start_cm:
          type: number
          nullable: true
          description: Length of wire fitted, cm
        wire_left_cm:
          type: number
          nullable: true
          description: Length of wire left, cm
        wire_start_g:
          type: number
          nullable: true
          description: Mass of wire fitted, g
        wire_left_g:
          type: number
          nullable: true
          description: Mass of wire left, g
        wire_j_cm:
          type: number
          nullable: true
          description: Heat of the wire by length, J/cm
        wire_cal_cm:
          type: number
          nullable: true
          description: Heat of the wire by length, cal/cm
        wire_j_g:
          type: number
          nullable: true
          description: Heat of the wire by mass, J/g
        wire_mj_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, MJ/kg
        wire_cal_g:
          type: number
          nullable: true
          description: Heat of the wire by mass, cal/g
        wire_btu_lb:
          type: number
          nullable: true
          description: Heat of the wire by mass, Btu/lb
        wire_kwh_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, kWh/kg
        wire_kcal_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, kcal/kg
        nitric_j:
          type: number
          nullable: true
          description: Heat of nitric acid, J
        nitric_cal:
          type: number
          nullable: true
          description: Heat of nitric acid, cal
        nitric_j_g:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, J/g
        nitric_mj_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, MJ/kg
        nitric_cal_g:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, cal/g
        nitric_btu_lb:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, Btu/lb
        nitric_kwh_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, kWh/kg
        nitric_kcal_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, kcal/kg
        nitrate_mg:
          type: number
          nullable: true
          description: Nitrate, mg
        sulfate_mg:
          type: number
          nullable: true
          description: Sulfate, mg
        baoh2_ml:
          type: number
          nullable: true
          description: Barium hydroxide, ml
        hcl_ml:
          type: number
          nullable: true
          description: Hydrochloric acid, ml
        naoh_ml:
          type: number
          nullable: true
          description: Sodium hydroxide, ml
        carbonate_ml:
          type: number
          nullable: true
          description: Sodium carbonate, ml
        titrant_normality:
          type: number
          nullable: true
          description: Normality of the titrant
        aid_mass_g:
          type: number
          nullable: true
          description: Mass of the combustion aid, g
        aid_j_g:
          type: number
          nullable: true
          description: Gross value of the combustion aid, J/g
        aid_mj_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, MJ/kg
        aid_cal_g:
          type: number
          nullable: true
          description: Gross value of the combustion aid, cal/g
        aid_btu_lb:
          type: number
          nullable: true
          description: Gross value of the combustion aid, Btu/lb
        aid_kwh_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, kWh/kg
        aid_kcal_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, kcal/kg
        crucible_mass_g:
          type: number
          nullable: true
          description: Mass of the crucible, g
        crucible_material:
          enum:
          - platinum
          - quartz
          - steel
          - null
          type: string
          nullable: true
          description: |-
            Crucible

            * `platinum` - platinum
            * `quartz` - quartz
            * `steel` - steel
        oxygen_mpa:
          type: number
          nullable: true
          description: Oxygen pressure, MPa
        oxygen_atm:
          type: number
          nullable: true
          description: Oxygen pressure, atm
        bomb_water_ml:
          type: number
          nullable: true
          description: Water in the bomb, ml
      required:
      - analyst
      - analyst_name
      - bomb
      - calculation_pending
      - calibration
      - chosen_calibration
      - corrected_rise_k
      - created_at
      - discard_evidence
      - discarded
      - findings
      - gross_j_g
      - id
      - instrument
      - mass_g
      - number
      - print_lines
      - revision
      - sample
      - source_file
      - trace_id
      - updated_at
    RunRequest:
      type: object
      description: '`corrected_rise_k` and `gross_j_g` are those of its sample''s
        latest result.'
      properties:
        calorimeter:
          type: integer
          description: The bomb's own, when absent.
        bomb:
          type: integer
        fired_at:
          type: string
          format: date-time
          nullable: true
          description: Now, when absent. Null while the run is only weighed.
        trace:
          allOf:
          - $ref: '#/components/schemas/TraceInputRequest'
          writeOnly: true
          nullable: true
        aids:
          type: array
          items:
            $ref: '#/components/schemas/AidRequest'
          maxItems: 20
        balance:
          type: integer
          nullable: true
        remarks:
          type: string
          maxLength: 1000
        reason:
          type: string
          writeOnly: true
          minLength: 1
          description: Needed to correct an observation.
          maxLength: 1000
        sample:
          type: integer
        mass_g:
          oneOf:
          - type: number
          - type: string
          description: Mass, g
        rise_k:
          type: number
          nullable: true
          description: Corrected rise θ, K
        rise_f:
          type: number
          nullable: true
          description: Corrected rise θ, °F
        instrument_gross_j_g:
          type: number
          nullable: true
          description: Instrument's result, J/g
        instrument_gross_mj_kg:
          type: number
          nullable: true
          description: Instrument's result, MJ/kg
        instrument_gross_cal_g:
          type: number
          nullable: true
          description: Instrument's result, cal/g
        instrument_gross_btu_lb:
          type: number
          nullable: true
          description: Instrument's result, Btu/lb
        instrument_gross_kwh_kg:
          type: number
          nullable: true
          description: Instrument's result, kWh/kg
        instrument_gross_kcal_kg:
          type: number
          nullable: true
          description: Instrument's result, kcal/kg
        initial_c:
          type: number
          nullable: true
          description: Initial temperature, °C
        initial_f:
          type: number
          nullable: true
          description: Initial temperature, °F
        final_c:
          type: number
          nullable: true
          description: Final temperature, °C
        final_f:
          type: number
          nullable: true
          description: Final temperature, °F
        fired_min:
          type: number
          nullable: true
          description: Fired at minute, min
        main_end_min:
          type: number
          nullable: true
          description: Main period ends at minute, min
        main_period_min:
          type: number
          nullable: true
          description: Length of the main period, min
        reference_c:
          type: number
          nullable: true
          description: Reference temperature, °C
        reference_f:
          type: number
          nullable: true
          description: Reference temperature, °F
        stem_c:
          type: number
          nullable: true
          description: Temperature of the emergent stem, °C
        stem_f:
          type: number
          nullable: true
          description: Temperature of the emergent stem, °F
        jacket_rise_k:
          type: number
          nullable: true
          description: Rise of the static jacket, K
        jacket_rise_f:
          type: number
          nullable: true
          description: Rise of the static jacket, °F
        fuse_j:
          type: number
          nullable: true
          description: Heat of the fuse, J
        fuse_cal:
          type: number
          nullable: true
          description: Heat of the fuse, cal
        cotton_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of the cotton fuse, g
        ignition_j:
          type: number
          nullable: true
          description: Ignition energy, J
        ignition_cal:
          type: number
          nullable: true
          description: Ignition energy, cal
        wire_material:
          enum:
          - nickel-chromium
          - chromel-c
          - iron
          - platinum
          - palladium
          - other
          - null
          type: string
          nullable: true
          description: |-
            Wire

            * `nickel-chromium` - nickel-chromium
            * `chromel-c` - chromel-c
            * `iron` - iron
            * `platinum` - platinum
            * `palladium` - palladium
            * `other` - other
        wire_start_cm:
          type: number
          nullable: true
          description: Length of wire fitted, cm
        wire_left_cm:
          type: number
          nullable: true
          description: Length of wire left, cm
        wire_start_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of wire fitted, g
        wire_left_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of wire left, g
        wire_j_cm:
          type: number
          nullable: true
          description: Heat of the wire by length, J/cm
        wire_cal_cm:
          type: number
          nullable: true
          description: Heat of the wire by length, cal/cm
        wire_j_g:
          type: number
          nullable: true
          description: Heat of the wire by mass, J/g
        wire_mj_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, MJ/kg
        wire_cal_g:
          type: number
          nullable: true
          description: Heat of the wire by mass, cal/g
        wire_btu_lb:
          type: number
          nullable: true
          description: Heat of the wire by mass, Btu/lb
        wire_kwh_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, kWh/kg
        wire_kcal_kg:
          type: number
          nullable: true
          description: Heat of the wire by mass, kcal/kg
        nitric_j:
          type: number
          nullable: true
          description: Heat of nitric acid, J
        nitric_cal:
          type: number
          nullable: true
          description: Heat of nitric acid, cal
        nitric_j_g:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, J/g
        nitric_mj_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, MJ/kg
        nitric_cal_g:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, cal/g
        nitric_btu_lb:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, Btu/lb
        nitric_kwh_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, kWh/kg
        nitric_kcal_kg:
          type: number
          nullable: true
          description: Heat of nitric acid per gram, kcal/kg
        nitrate_mg:
          type: number
          nullable: true
          description: Nitrate, mg
        sulfate_mg:
          type: number
          nullable: true
          description: Sulfate, mg
        baoh2_ml:
          type: number
          nullable: true
          description: Barium hydroxide, ml
        hcl_ml:
          type: number
          nullable: true
          description: Hydrochloric acid, ml
        naoh_ml:
          type: number
          nullable: true
          description: Sodium hydroxide, ml
        carbonate_ml:
          type: number
          nullable: true
          description: Sodium carbonate, ml
        titrant_normality:
          type: number
          nullable: true
          description: Normality of the titrant
        aid_mass_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of the combustion aid, g
        aid_j_g:
          type: number
          nullable: true
          description: Gross value of the combustion aid, J/g
        aid_mj_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, MJ/kg
        aid_cal_g:
          type: number
          nullable: true
          description: Gross value of the combustion aid, cal/g
        aid_btu_lb:
          type: number
          nullable: true
          description: Gross value of the combustion aid, Btu/lb
        aid_kwh_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, kWh/kg
        aid_kcal_kg:
          type: number
          nullable: true
          description: Gross value of the combustion aid, kcal/kg
        crucible_mass_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass of the crucible, g
        crucible_material:
          enum:
          - platinum
          - quartz
          - steel
          - null
          type: string
          nullable: true
          description: |-
            Crucible

            * `platinum` - platinum
            * `quartz` - quartz
            * `steel` - steel
        oxygen_mpa:
          type: number
          nullable: true
          description: Oxygen pressure, MPa
        oxygen_atm:
          type: number
          nullable: true
          description: Oxygen pressure, atm
        bomb_water_ml:
          type: number
          nullable: true
          description: Water in the bomb, ml
      required:
      - bomb
      - mass_g
      - sample
    Runs:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Run'
      required:
      - results
    Sample:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        number:
          type: string
          readOnly: true
        customer:
          type: integer
        customer_reference:
          type: string
          title: Customer's reference
          maxLength: 100
        description:
          type: string
          maxLength: 300
        fuel:
          type: string
          description: Such as wood pellets or coke.
          maxLength: 100
        fuel_class:
          enum:
          - coal
          - biofuel
          - charcoal
          - waste
          - liquid
          - other
          - ''
          type: string
          description: |-
            Decides which values are plausible. If empty, it is the method's usual class.

            * `coal` - Coal, coke, lignite or peat
            * `biofuel` - Solid biofuel
            * `charcoal` - Charcoal or torrefied fuel
            * `waste` - Waste or refuse-derived fuel
            * `liquid` - Liquid fuel
            * `other` - Another material
        order_number:
          type: string
          maxLength: 100
        due_on:
          type: string
          format: date
          nullable: true
          title: Due date
        open_nonconformities:
          type: array
          items:
            type: integer
            maximum: 9223372036854775807
            minimum: -9223372036854775808
            format: int64
          readOnly: true
        method:
          type: string
          description: A key from `methods/`.
          maxLength: 40
        method_version:
          type: integer
          readOnly: true
          title: Version of the method
        sampled_on:
          type: string
          format: date
          nullable: true
          title: Date of sampling
        sampled_by:
          type: string
          description: Such as the customer. If empty, the report does not say.
          maxLength: 200
        sampling_procedure:
          type: string
          maxLength: 200
        received_on:
          type: string
          format: date
          description: Today, if left out.
        condition:
          type: string
          title: Condition on receipt
          maxLength: 200
        deviations:
          type: string
          title: Deviations from the method
          maxLength: 1000
        remarks:
          type: string
          title: Anything unusual
          description: Goes on the report.
          maxLength: 1000
        sources:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/Source'
          description: 'By analysis: `hydrogen`, `moisture_total` and so on. A change
            replaces them all.'
        source_file:
          type: integer
          readOnly: true
          nullable: true
          title: Imported from
        status:
          enum:
          - in_progress
          - submitted
          - approved
          - reported
          - voided
          type: string
          description: |-
            * `in_progress` - In progress
            * `submitted` - In review
            * `approved` - Approved
            * `reported` - Reported
            * `voided` - Voided
          readOnly: true
        next_step:
          enum:
          - first_run
          - finish_run
          - duplicate
          - further_run
          - weighing
          - moisture
          - composition
          - errors
          - submit
          type: string
          readOnly: true
          description: |-
            Has a meaning only while `status` is `in_progress`.

            * `first_run` - Needs a first run
            * `finish_run` - Weighed, to be finished
            * `duplicate` - Needs a duplicate
            * `further_run` - Needs a further run
            * `weighing` - Needs weighings
            * `moisture` - Needs moisture
            * `composition` - Needs composition
            * `errors` - Has errors to resolve
            * `submit` - Ready to submit
        returned_for:
          type: string
          readOnly: true
          title: Sent back because
        calculation_pending:
          type: boolean
          readOnly: true
        result:
          allOf:
          - $ref: '#/components/schemas/Result'
          readOnly: true
          nullable: true
        runs:
          type: array
          items:
            type: integer
          readOnly: true
        review_steps:
          type: array
          items:
            $ref: '#/components/schemas/ReviewStep'
          readOnly: true
        digest:
          type: string
          nullable: true
          readOnly: true
          description: 'While it awaits a signature: of all that an approval signs.'
        stops:
          type: array
          items:
            $ref: '#/components/schemas/ReleaseFinding'
          readOnly: true
          description: What, at this moment, keeps it from being submitted, approved
            or reported.
        warnings:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/ReleaseFinding'
          readOnly: true
          description: The release check's departures and warnings at this moment,
            under the keys by which an approval acknowledges them.
        signature:
          allOf:
          - $ref: '#/components/schemas/Signature'
          nullable: true
          readOnly: true
        moisture_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Moisture in the analysis sample, %
        moisture_total_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Total moisture, %
        carbon_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Carbon, Analysis sample, %
        carbon_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Carbon, Dry, %
        carbon_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Carbon, As received, %
        carbon_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Carbon, Dry, ash-free, %
        hydrogen_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Hydrogen, Analysis sample, %
        hydrogen_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Hydrogen, Dry, %
        hydrogen_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Hydrogen, As received, %
        hydrogen_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Hydrogen, Dry, ash-free, %
        nitrogen_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Nitrogen, Analysis sample, %
        nitrogen_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Nitrogen, Dry, %
        nitrogen_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Nitrogen, As received, %
        nitrogen_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Nitrogen, Dry, ash-free, %
        oxygen_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Oxygen, Analysis sample, %
        oxygen_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Oxygen, Dry, %
        oxygen_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Oxygen, As received, %
        oxygen_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Oxygen, Dry, ash-free, %
        sulfur_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Sulfur, Analysis sample, %
        sulfur_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Sulfur, Dry, %
        sulfur_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Sulfur, As received, %
        sulfur_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Sulfur, Dry, ash-free, %
        chlorine_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Chlorine, Analysis sample, %
        chlorine_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Chlorine, Dry, %
        chlorine_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Chlorine, As received, %
        chlorine_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Chlorine, Dry, ash-free, %
        ash_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Ash, Analysis sample, %
        ash_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Ash, Dry, %
        ash_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Ash, As received, %
        volatiles_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Volatile matter, Analysis sample, %
        volatiles_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Volatile matter, Dry, %
        volatiles_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Volatile matter, As received, %
        volatiles_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Volatile matter, Dry, ash-free, %
        hydrogen_includes_moisture:
          type: boolean
          nullable: true
          description: The hydrogen includes that of the moisture
        oxygen_includes_moisture:
          type: boolean
          nullable: true
          description: The oxygen includes that of the moisture
        oxygen_by_difference:
          type: boolean
          nullable: true
          description: Find oxygen by difference
        seyler:
          type: boolean
          nullable: true
          description: Estimate hydrogen by Seyler's formula (bituminous coal)
        default_composition:
          enum:
          - wood-stem
          - wood-whole-tree
          - wood-logging-residue
          - wood-bark
          - wood-coppice
          - straw-cereal
          - straw-rice
          - straw-rape
          - grass
          - grain-cereal
          - grain-rape
          - olive-pit
          - null
          type: string
          nullable: true
          description: |-
            Default composition

            * `wood-stem` - wood-stem
            * `wood-whole-tree` - wood-whole-tree
            * `wood-logging-residue` - wood-logging-residue
            * `wood-bark` - wood-bark
            * `wood-coppice` - wood-coppice
            * `straw-cereal` - straw-cereal
            * `straw-rice` - straw-rice
            * `straw-rape` - straw-rape
            * `grass` - grass
            * `grain-cereal` - grain-cereal
            * `grain-rape` - grain-rape
            * `olive-pit` - olive-pit
      required:
      - calculation_pending
      - created_at
      - customer
      - description
      - digest
      - id
      - method
      - method_version
      - next_step
      - number
      - open_nonconformities
      - result
      - returned_for
      - review_steps
      - revision
      - runs
      - signature
      - source_file
      - status
      - stops
      - updated_at
      - warnings
    SampleBrief:
      type: object
      properties:
        id:
          type: integer
        number:
          type: string
        customer:
          type: integer
        customer_reference:
          type: string
        description:
          type: string
      required:
      - customer
      - customer_reference
      - description
      - id
      - number
    SampleSummary:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        number:
          type: string
          readOnly: true
        customer:
          type: integer
        customer_reference:
          type: string
          title: Customer's reference
          maxLength: 100
        description:
          type: string
          maxLength: 300
        fuel:
          type: string
          description: Such as wood pellets or coke.
          maxLength: 100
        fuel_class:
          enum:
          - coal
          - biofuel
          - charcoal
          - waste
          - liquid
          - other
          - ''
          type: string
          description: |-
            Decides which values are plausible. If empty, it is the method's usual class.

            * `coal` - Coal, coke, lignite or peat
            * `biofuel` - Solid biofuel
            * `charcoal` - Charcoal or torrefied fuel
            * `waste` - Waste or refuse-derived fuel
            * `liquid` - Liquid fuel
            * `other` - Another material
        order_number:
          type: string
          maxLength: 100
        due_on:
          type: string
          format: date
          nullable: true
          title: Due date
        open_nonconformities:
          type: array
          items:
            type: integer
            maximum: 9223372036854775807
            minimum: -9223372036854775808
            format: int64
          readOnly: true
        method:
          type: string
          description: A key from `methods/`.
          maxLength: 40
        method_version:
          type: integer
          readOnly: true
          title: Version of the method
        sampled_on:
          type: string
          format: date
          nullable: true
          title: Date of sampling
        sampled_by:
          type: string
          description: Such as the customer. If empty, the report does not say.
          maxLength: 200
        sampling_procedure:
          type: string
          maxLength: 200
        received_on:
          type: string
          format: date
          description: Today, if left out.
        condition:
          type: string
          title: Condition on receipt
          maxLength: 200
        deviations:
          type: string
          title: Deviations from the method
          maxLength: 1000
        remarks:
          type: string
          title: Anything unusual
          description: Goes on the report.
          maxLength: 1000
        sources:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/Source'
          description: 'By analysis: `hydrogen`, `moisture_total` and so on. A change
            replaces them all.'
        source_file:
          type: integer
          readOnly: true
          nullable: true
          title: Imported from
        status:
          enum:
          - in_progress
          - submitted
          - approved
          - reported
          - voided
          type: string
          description: |-
            * `in_progress` - In progress
            * `submitted` - In review
            * `approved` - Approved
            * `reported` - Reported
            * `voided` - Voided
          readOnly: true
        next_step:
          enum:
          - first_run
          - finish_run
          - duplicate
          - further_run
          - weighing
          - moisture
          - composition
          - errors
          - submit
          type: string
          readOnly: true
          description: |-
            Has a meaning only while `status` is `in_progress`.

            * `first_run` - Needs a first run
            * `finish_run` - Weighed, to be finished
            * `duplicate` - Needs a duplicate
            * `further_run` - Needs a further run
            * `weighing` - Needs weighings
            * `moisture` - Needs moisture
            * `composition` - Needs composition
            * `errors` - Has errors to resolve
            * `submit` - Ready to submit
        returned_for:
          type: string
          readOnly: true
          title: Sent back because
        calculation_pending:
          type: boolean
          readOnly: true
        result:
          allOf:
          - $ref: '#/components/schemas/ResultSummary'
          readOnly: true
          nullable: true
        moisture_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Moisture in the analysis sample, %
        moisture_total_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Total moisture, %
        carbon_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Carbon, Analysis sample, %
        carbon_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Carbon, Dry, %
        carbon_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Carbon, As received, %
        carbon_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Carbon, Dry, ash-free, %
        hydrogen_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Hydrogen, Analysis sample, %
        hydrogen_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Hydrogen, Dry, %
        hydrogen_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Hydrogen, As received, %
        hydrogen_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Hydrogen, Dry, ash-free, %
        nitrogen_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Nitrogen, Analysis sample, %
        nitrogen_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Nitrogen, Dry, %
        nitrogen_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Nitrogen, As received, %
        nitrogen_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Nitrogen, Dry, ash-free, %
        oxygen_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Oxygen, Analysis sample, %
        oxygen_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Oxygen, Dry, %
        oxygen_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Oxygen, As received, %
        oxygen_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Oxygen, Dry, ash-free, %
        sulfur_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Sulfur, Analysis sample, %
        sulfur_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Sulfur, Dry, %
        sulfur_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Sulfur, As received, %
        sulfur_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Sulfur, Dry, ash-free, %
        chlorine_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Chlorine, Analysis sample, %
        chlorine_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Chlorine, Dry, %
        chlorine_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Chlorine, As received, %
        chlorine_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Chlorine, Dry, ash-free, %
        ash_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Ash, Analysis sample, %
        ash_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Ash, Dry, %
        ash_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Ash, As received, %
        volatiles_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Volatile matter, Analysis sample, %
        volatiles_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Volatile matter, Dry, %
        volatiles_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Volatile matter, As received, %
        volatiles_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Volatile matter, Dry, ash-free, %
        hydrogen_includes_moisture:
          type: boolean
          nullable: true
          description: The hydrogen includes that of the moisture
        oxygen_includes_moisture:
          type: boolean
          nullable: true
          description: The oxygen includes that of the moisture
        oxygen_by_difference:
          type: boolean
          nullable: true
          description: Find oxygen by difference
        seyler:
          type: boolean
          nullable: true
          description: Estimate hydrogen by Seyler's formula (bituminous coal)
        default_composition:
          enum:
          - wood-stem
          - wood-whole-tree
          - wood-logging-residue
          - wood-bark
          - wood-coppice
          - straw-cereal
          - straw-rice
          - straw-rape
          - grass
          - grain-cereal
          - grain-rape
          - olive-pit
          - null
          type: string
          nullable: true
          description: |-
            Default composition

            * `wood-stem` - wood-stem
            * `wood-whole-tree` - wood-whole-tree
            * `wood-logging-residue` - wood-logging-residue
            * `wood-bark` - wood-bark
            * `wood-coppice` - wood-coppice
            * `straw-cereal` - straw-cereal
            * `straw-rice` - straw-rice
            * `straw-rape` - straw-rape
            * `grass` - grass
            * `grain-cereal` - grain-cereal
            * `grain-rape` - grain-rape
            * `olive-pit` - olive-pit
      required:
      - calculation_pending
      - created_at
      - customer
      - description
      - id
      - method
      - method_version
      - next_step
      - number
      - open_nonconformities
      - result
      - returned_for
      - revision
      - source_file
      - status
      - updated_at
    SampleSummaryRequest:
      type: object
      properties:
        customer:
          type: integer
        customer_reference:
          type: string
          title: Customer's reference
          maxLength: 100
        description:
          type: string
          minLength: 1
          maxLength: 300
        fuel:
          type: string
          description: Such as wood pellets or coke.
          maxLength: 100
        fuel_class:
          enum:
          - coal
          - biofuel
          - charcoal
          - waste
          - liquid
          - other
          - ''
          type: string
          description: |-
            Decides which values are plausible. If empty, it is the method's usual class.

            * `coal` - Coal, coke, lignite or peat
            * `biofuel` - Solid biofuel
            * `charcoal` - Charcoal or torrefied fuel
            * `waste` - Waste or refuse-derived fuel
            * `liquid` - Liquid fuel
            * `other` - Another material
        order_number:
          type: string
          maxLength: 100
        due_on:
          type: string
          format: date
          nullable: true
          title: Due date
        method:
          type: string
          minLength: 1
          description: A key from `methods/`.
          maxLength: 40
        sampled_on:
          type: string
          format: date
          nullable: true
          title: Date of sampling
        sampled_by:
          type: string
          description: Such as the customer. If empty, the report does not say.
          maxLength: 200
        sampling_procedure:
          type: string
          maxLength: 200
        received_on:
          type: string
          format: date
          description: Today, if left out.
        condition:
          type: string
          title: Condition on receipt
          maxLength: 200
        deviations:
          type: string
          title: Deviations from the method
          maxLength: 1000
        remarks:
          type: string
          title: Anything unusual
          description: Goes on the report.
          maxLength: 1000
        sources:
          type: object
          additionalProperties:
            $ref: '#/components/schemas/SourceRequest'
          description: 'By analysis: `hydrogen`, `moisture_total` and so on. A change
            replaces them all.'
        moisture_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Moisture in the analysis sample, %
        moisture_total_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Total moisture, %
        carbon_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Carbon, Analysis sample, %
        carbon_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Carbon, Dry, %
        carbon_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Carbon, As received, %
        carbon_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Carbon, Dry, ash-free, %
        hydrogen_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Hydrogen, Analysis sample, %
        hydrogen_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Hydrogen, Dry, %
        hydrogen_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Hydrogen, As received, %
        hydrogen_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Hydrogen, Dry, ash-free, %
        nitrogen_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Nitrogen, Analysis sample, %
        nitrogen_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Nitrogen, Dry, %
        nitrogen_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Nitrogen, As received, %
        nitrogen_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Nitrogen, Dry, ash-free, %
        oxygen_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Oxygen, Analysis sample, %
        oxygen_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Oxygen, Dry, %
        oxygen_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Oxygen, As received, %
        oxygen_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Oxygen, Dry, ash-free, %
        sulfur_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Sulfur, Analysis sample, %
        sulfur_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Sulfur, Dry, %
        sulfur_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Sulfur, As received, %
        sulfur_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Sulfur, Dry, ash-free, %
        chlorine_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Chlorine, Analysis sample, %
        chlorine_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Chlorine, Dry, %
        chlorine_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Chlorine, As received, %
        chlorine_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Chlorine, Dry, ash-free, %
        ash_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Ash, Analysis sample, %
        ash_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Ash, Dry, %
        ash_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Ash, As received, %
        volatiles_analysis_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Volatile matter, Analysis sample, %
        volatiles_dry_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Volatile matter, Dry, %
        volatiles_as_received_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Volatile matter, As received, %
        volatiles_dry_ash_free_pct:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Volatile matter, Dry, ash-free, %
        hydrogen_includes_moisture:
          type: boolean
          nullable: true
          description: The hydrogen includes that of the moisture
        oxygen_includes_moisture:
          type: boolean
          nullable: true
          description: The oxygen includes that of the moisture
        oxygen_by_difference:
          type: boolean
          nullable: true
          description: Find oxygen by difference
        seyler:
          type: boolean
          nullable: true
          description: Estimate hydrogen by Seyler's formula (bituminous coal)
        default_composition:
          enum:
          - wood-stem
          - wood-whole-tree
          - wood-logging-residue
          - wood-bark
          - wood-coppice
          - straw-cereal
          - straw-rice
          - straw-rape
          - grass
          - grain-cereal
          - grain-rape
          - olive-pit
          - null
          type: string
          nullable: true
          description: |-
            Default composition

            * `wood-stem` - wood-stem
            * `wood-whole-tree` - wood-whole-tree
            * `wood-logging-residue` - wood-logging-residue
            * `wood-bark` - wood-bark
            * `wood-coppice` - wood-coppice
            * `straw-cereal` - straw-cereal
            * `straw-rice` - straw-rice
            * `straw-rape` - straw-rape
            * `grass` - grass
            * `grain-cereal` - grain-cereal
            * `grain-rape` - grain-rape
            * `olive-pit` - olive-pit
      required:
      - customer
      - description
      - method
    Samples:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/SampleSummary'
      required:
      - results
    Sheet:
      type: object
      properties:
        case:
          description: Send it to `calculate/` to get the same figures again.
        steps:
          type: array
          items: {}
      required:
      - case
      - steps
    Shift:
      type: object
      properties:
        basis:
          enum:
          - dry
          - analysis
          type: string
          description: |-
            * `dry` - Dry
            * `analysis` - Analysis sample
        value_j_g:
          type: number
          format: double
          description: The gross value at constant volume that is in doubt. In J/g.
        expanded_uncertainty_j_g:
          type: number
          format: double
          nullable: true
          description: In J/g.
        shift_j_g:
          type: number
          format: double
          nullable: true
          description: The estimated true value minus `value_j_g`. In J/g.
        beyond_uncertainty:
          type: boolean
          nullable: true
      required:
      - basis
      - beyond_uncertainty
      - expanded_uncertainty_j_g
      - shift_j_g
      - value_j_g
    Signature:
      type: object
      properties:
        signer_name:
          type: string
          title: Name
          maxLength: 150
        meaning:
          enum:
          - sample-approved
          - nonconformity-decided
          - calibration-accepted
          type: string
          description: |-
            * `sample-approved` - Results approved
            * `nonconformity-decided` - Decision on a nonconformity
            * `calibration-accepted` - Calibration accepted
        signed_at:
          type: string
          format: date-time
        digest:
          type: string
          title: SHA-256
          maxLength: 64
        own_work:
          type: boolean
          title: Signed by a person who did the work
      required:
      - digest
      - meaning
      - signed_at
      - signer_name
    SignatureRequest:
      type: object
      properties:
        signer_name:
          type: string
          minLength: 1
          title: Name
          maxLength: 150
        meaning:
          enum:
          - sample-approved
          - nonconformity-decided
          - calibration-accepted
          type: string
          description: |-
            * `sample-approved` - Results approved
            * `nonconformity-decided` - Decision on a nonconformity
            * `calibration-accepted` - Calibration accepted
        signed_at:
          type: string
          format: date-time
        digest:
          type: string
          minLength: 1
          title: SHA-256
          maxLength: 64
        own_work:
          type: boolean
          title: Signed by a person who did the work
      required:
      - digest
      - meaning
      - signed_at
      - signer_name
    Source:
      type: object
      properties:
        kind:
          enum:
          - measured
          - customer
          - subcontractor
          - default
          - estimated
          type: string
          description: |-
            * `measured` - measured
            * `customer` - customer
            * `subcontractor` - subcontractor
            * `default` - default
            * `estimated` - estimated
        detail:
          type: string
          description: Such as the method.
          maxLength: 200
        determined_on:
          type: string
          format: date
          description: That of `moisture_analysis` is compared with the days of the
            firings.
      required:
      - kind
    SourceRequest:
      type: object
      properties:
        kind:
          enum:
          - measured
          - customer
          - subcontractor
          - default
          - estimated
          type: string
          description: |-
            * `measured` - measured
            * `customer` - customer
            * `subcontractor` - subcontractor
            * `default` - default
            * `estimated` - estimated
        detail:
          type: string
          description: Such as the method.
          maxLength: 200
        determined_on:
          type: string
          format: date
          description: That of `moisture_analysis` is compared with the days of the
            firings.
      required:
      - kind
    Specification:
      type: object
      description: It needs `minimum`, `maximum` or both.
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        customer:
          type: integer
        name:
          type: string
          description: The contract or standard that sets the limit.
          maxLength: 120
        fuel:
          type: string
          title: Only for this fuel
          description: As it is written on the samples. Leave empty for all of this
            customer's samples.
          maxLength: 100
        kind:
          enum:
          - gross_v
          - gross_p
          - net_v
          - net_p
          type: string
          description: |-
            * `gross_v` - Gross calorific value at constant volume
            * `gross_p` - Gross calorific value at constant pressure
            * `net_v` - Net calorific value at constant volume
            * `net_p` - Net calorific value at constant pressure
          title: Value
        basis:
          enum:
          - analysis
          - dry
          - as_received
          - dry_ash_free
          type: string
          description: |-
            * `analysis` - Analysis sample
            * `dry` - Dry
            * `as_received` - As received
            * `dry_ash_free` - Dry, ash-free
        unit:
          enum:
          - j_g
          - mj_kg
          - cal_g
          - btu_lb
          - kwh_kg
          - kcal_kg
          type: string
          description: |-
            * `j_g` - J/g
            * `mj_kg` - MJ/kg
            * `cal_g` - cal/g
            * `btu_lb` - Btu/lb
            * `kwh_kg` - kWh/kg
            * `kcal_kg` - kcal/kg
        minimum:
          type: number
          nullable: true
          title: At least
        maximum:
          type: number
          nullable: true
          title: At most
        rule:
          enum:
          - simple
          - guarded
          type: string
          description: |-
            * `simple` - Simple acceptance
            * `guarded` - Guarded by the uncertainty
          title: Decision rule
        is_active:
          type: boolean
          title: In force
      required:
      - basis
      - created_at
      - customer
      - id
      - kind
      - name
      - revision
      - unit
      - updated_at
    SpecificationRequest:
      type: object
      description: It needs `minimum`, `maximum` or both.
      properties:
        customer:
          type: integer
        name:
          type: string
          minLength: 1
          description: The contract or standard that sets the limit.
          maxLength: 120
        fuel:
          type: string
          title: Only for this fuel
          description: As it is written on the samples. Leave empty for all of this
            customer's samples.
          maxLength: 100
        kind:
          enum:
          - gross_v
          - gross_p
          - net_v
          - net_p
          type: string
          description: |-
            * `gross_v` - Gross calorific value at constant volume
            * `gross_p` - Gross calorific value at constant pressure
            * `net_v` - Net calorific value at constant volume
            * `net_p` - Net calorific value at constant pressure
          title: Value
        basis:
          enum:
          - analysis
          - dry
          - as_received
          - dry_ash_free
          type: string
          description: |-
            * `analysis` - Analysis sample
            * `dry` - Dry
            * `as_received` - As received
            * `dry_ash_free` - Dry, ash-free
        unit:
          enum:
          - j_g
          - mj_kg
          - cal_g
          - btu_lb
          - kwh_kg
          - kcal_kg
          type: string
          description: |-
            * `j_g` - J/g
            * `mj_kg` - MJ/kg
            * `cal_g` - cal/g
            * `btu_lb` - Btu/lb
            * `kwh_kg` - kWh/kg
            * `kcal_kg` - kcal/kg
        minimum:
          type: number
          nullable: true
          title: At least
        maximum:
          type: number
          nullable: true
          title: At most
        rule:
          enum:
          - simple
          - guarded
          type: string
          description: |-
            * `simple` - Simple acceptance
            * `guarded` - Guarded by the uncertainty
          title: Decision rule
        is_active:
          type: boolean
          title: In force
      required:
      - basis
      - customer
      - kind
      - name
      - unit
    Token:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        user:
          type: integer
          title: Person
        user_name:
          type: string
          readOnly: true
        name:
          type: string
          description: The audit trail shows it beside each change.
          maxLength: 100
        read_only:
          type: boolean
        state:
          enum:
          - active
          - expired
          - revoked
          type: string
          description: |-
            * `active` - Active
            * `expired` - Expired
            * `revoked` - Revoked
          readOnly: true
        parent:
          type: integer
          nullable: true
          title: Made with
        expires_at:
          type: string
          format: date-time
          title: Expires
        revoked_at:
          type: string
          format: date-time
          nullable: true
          title: Revoked
        last_used_at:
          type: string
          format: date-time
          nullable: true
          title: Last used
      required:
      - created_at
      - expires_at
      - id
      - name
      - revision
      - state
      - updated_at
      - user
      - user_name
    TouchedCustomer:
      type: object
      properties:
        id:
          type: integer
        name:
          type: string
        runs:
          type: integer
        samples:
          type: integer
        reports:
          type: integer
      required:
      - id
      - name
      - reports
      - runs
      - samples
    TouchedSample:
      type: object
      properties:
        id:
          type: integer
        number:
          type: string
        status:
          enum:
          - in_progress
          - submitted
          - approved
          - reported
          - voided
          type: string
          description: |-
            * `in_progress` - In progress
            * `submitted` - In review
            * `approved` - Approved
            * `reported` - Reported
            * `voided` - Voided
        customer:
          type: integer
        runs:
          type: array
          items:
            type: integer
          readOnly: true
        report:
          type: integer
          nullable: true
          description: Its current report.
        values:
          type: array
          items:
            $ref: '#/components/schemas/Move'
      required:
      - customer
      - id
      - number
      - report
      - runs
      - status
      - values
    Trace:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        readings:
          type: array
          items:
            type: array
            items:
              type: number
            minItems: 2
            maxItems: 2
          description: Pairs of minutes and a temperature in `unit`.
        unit:
          enum:
          - c
          - f
          type: string
          description: |-
            * `c` - °C
            * `f` - °F
        file:
          type: integer
          nullable: true
          title: Original file
      required:
      - created_at
      - id
      - readings
      - revision
      - updated_at
    TraceInput:
      type: object
      properties:
        readings:
          type: array
          items:
            type: array
            items:
              type: number
            minItems: 2
            maxItems: 2
          description: Pairs of minutes and °C.
        readings_f:
          type: array
          items:
            type: array
            items:
              type: number
            minItems: 2
            maxItems: 2
          description: Pairs of minutes and °F.
        text:
          type: string
          description: Or a logger's file, which is kept as the original.
        fired_min:
          type: number
          nullable: true
          description: Detected when absent. In min.
        main_end_min:
          type: number
          nullable: true
          description: Detected when absent. In min.
    TraceInputRequest:
      type: object
      properties:
        readings:
          type: array
          items:
            type: array
            items:
              type: number
            minItems: 2
            maxItems: 2
          description: Pairs of minutes and °C.
        readings_f:
          type: array
          items:
            type: array
            items:
              type: number
            minItems: 2
            maxItems: 2
          description: Pairs of minutes and °F.
        text:
          type: string
          minLength: 1
          description: Or a logger's file, which is kept as the original.
        fired_min:
          type: number
          nullable: true
          description: Detected when absent. In min.
        main_end_min:
          type: number
          nullable: true
          description: Detected when absent. In min.
    UploadRequest:
      type: object
      properties:
        files:
          type: array
          items:
            type: string
            format: binary
          description: Repeat it for each file.
        confirm:
          type: boolean
          default: false
          description: Import at once, if nothing is wrong.
        reason:
          type: string
          minLength: 1
          description: Allows recorded analyses to be replaced.
          maxLength: 1000
        kind:
          enum:
          - trace
          - runs
          - parr
          - samples
          - analyses
          - weighings
          - ''
          type: string
          description: |-
            * `trace` - A temperature trace
            * `runs` - A table of runs
            * `parr` - A Parr run file
            * `samples` - A table of samples
            * `analyses` - A table of analyses
            * `weighings` - A table of weighings
          title: Kind of file
        profile:
          type: integer
          nullable: true
        calorimeter:
          type: integer
          nullable: true
        bomb:
          type: integer
          nullable: true
        sample:
          type: integer
          nullable: true
        calibration:
          type: integer
          nullable: true
          title: Calibration series
        customer:
          type: integer
          nullable: true
        method:
          type: string
          maxLength: 40
        fired_at:
          type: string
          format: date-time
          nullable: true
          title: Fired
        mass_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Mass, g
        fuse_j:
          type: number
          nullable: true
          description: Heat of the fuse, J
        fuse_cal:
          type: number
          nullable: true
          description: Heat of the fuse, cal
        ignition_j:
          type: number
          nullable: true
          description: Ignition energy, J
        ignition_cal:
          type: number
          nullable: true
          description: Ignition energy, cal
        nitric_j:
          type: number
          nullable: true
          description: Heat of nitric acid, J
        nitric_cal:
          type: number
          nullable: true
          description: Heat of nitric acid, cal
        encoding:
          enum:
          - utf-8
          - utf-16-le
          - utf-16-be
          - windows-1252
          - windows-1251
          - gb18030
          - windows-1250
          - windows-1253
          - windows-1254
          - cp850
          - cp866
          - koi8-r
          - mac-roman
          - cp932
          - cp949
          - big5
          - ''
          type: string
          description: |-
            * `utf-8` - utf-8
            * `utf-16-le` - utf-16-le
            * `utf-16-be` - utf-16-be
            * `windows-1252` - windows-1252
            * `windows-1251` - windows-1251
            * `gb18030` - gb18030
            * `windows-1250` - windows-1250
            * `windows-1253` - windows-1253
            * `windows-1254` - windows-1254
            * `cp850` - cp850
            * `cp866` - cp866
            * `koi8-r` - koi8-r
            * `mac-roman` - mac-roman
            * `cp932` - cp932
            * `cp949` - cp949
            * `big5` - big5
        decimal_mark:
          enum:
          - point
          - comma
          - ''
          type: string
          description: |-
            * `point` - point
            * `comma` - comma
        date_order:
          enum:
          - dmy
          - mdy
          - ymd
          - ''
          type: string
          description: |-
            * `dmy` - dmy
            * `mdy` - mdy
            * `ymd` - ymd
        time_unit:
          enum:
          - s
          - min
          - ms
          - h
          - ''
          type: string
          description: |-
            * `s` - s
            * `min` - min
            * `ms` - ms
            * `h` - h
        temperature_unit:
          enum:
          - C
          - F
          - K
          - ''
          type: string
          description: |-
            * `C` - C
            * `F` - F
            * `K` - K
        basis:
          enum:
          - analysis
          - dry
          - as_received
          - dry_ash_free
          - ''
          type: string
          description: |-
            * `analysis` - analysis
            * `dry` - dry
            * `as_received` - as_received
            * `dry_ash_free` - dry_ash_free
        moisture:
          enum:
          - total
          - analysis
          - ''
          type: string
          description: |-
            * `total` - total
            * `analysis` - analysis
        fractions:
          enum:
          - 'yes'
          - 'no'
          - ''
          type: string
          description: |-
            * `yes` - yes
            * `no` - no
        hydrogen_includes_moisture:
          enum:
          - 'yes'
          - 'no'
          - ''
          type: string
          description: |-
            * `yes` - yes
            * `no` - no
        ashing_c:
          enum:
          - '550'
          - '575'
          - '710'
          - '750'
          - '815'
          - ''
          type: string
          description: |-
            * `550` - 550
            * `575` - 575
            * `710` - 710
            * `750` - 750
            * `815` - 815
        duplicates:
          enum:
          - 'yes'
          - 'no'
          - ''
          type: string
          description: |-
            * `yes` - yes
            * `no` - no
        named_sample:
          enum:
          - file
          - chosen
          - ''
          type: string
          description: |-
            * `file` - file
            * `chosen` - chosen
        unnamed_rows:
          enum:
          - above
          - none
          - ''
          type: string
          description: |-
            * `above` - above
            * `none` - none
        sheet:
          type: string
          maxLength: 100
        part:
          type: string
          maxLength: 100
        columns:
          type: object
          additionalProperties:
            type: string
          description: From a heading, or `#3`, to `field` or `field:unit`. Empty
            leaves it out.
      required:
      - files
    ValidRangeRequest:
      type: object
      properties:
        reason:
          type: string
          minLength: 1
          maxLength: 1000
        rise_min_k:
          type: number
          nullable: true
          description: The series' own, when absent. In K.
        rise_max_k:
          type: number
          nullable: true
          description: The series' own, when absent. In K.
      required:
      - reason
    Validation:
      type: object
      properties:
        validated_at:
          type: string
          format: date-time
        software_version:
          type: string
        passed:
          type: boolean
        rows:
          type: array
          items:
            $ref: '#/components/schemas/ValidationRow'
        coverage:
          type: array
          items:
            $ref: '#/components/schemas/Coverage'
      required:
      - coverage
      - passed
      - rows
      - software_version
      - validated_at
    ValidationRow:
      type: object
      properties:
        case:
          type: string
        source:
          type: string
        figure:
          type: string
        printed: {}
        computed:
          nullable: true
        tolerance:
          type: number
          format: double
          nullable: true
        passed:
          type: boolean
      required:
      - case
      - computed
      - figure
      - passed
      - printed
      - source
      - tolerance
    Value:
      type: object
      properties:
        j_g:
          type: number
          format: double
          description: Unrounded. In J/g.
        reported:
          allOf:
          - $ref: '#/components/schemas/InUnits'
          description: Rounded as the standards ask.
        standard_uncertainty_j_g:
          type: number
          format: double
          nullable: true
          description: In J/g.
        coverage_factor:
          type: number
          format: double
          nullable: true
        expanded_uncertainty_j_g:
          type: number
          format: double
          nullable: true
          description: At about 95 %. In J/g.
        expanded_uncertainty:
          allOf:
          - $ref: '#/components/schemas/InUnits'
          nullable: true
        budget:
          type: array
          items:
            $ref: '#/components/schemas/BudgetComponent'
      required:
      - budget
      - coverage_factor
      - expanded_uncertainty
      - expanded_uncertainty_j_g
      - j_g
      - reported
      - standard_uncertainty_j_g
    Verification:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        head:
          type: string
          title: Head of the chain
          maxLength: 90
        problems:
          type: string
          description: One on each line; empty if there is none.
      required:
      - created_at
      - head
      - id
      - revision
      - updated_at
    WaitingSample:
      type: object
      properties:
        id:
          type: integer
        number:
          type: string
        customer:
          type: integer
        customer_reference:
          type: string
        description:
          type: string
        received_on:
          type: string
          format: date
        order_number:
          type: string
        due_on:
          type: string
          format: date
          nullable: true
        returned_for:
          type: string
        calculation_pending:
          type: boolean
          description: If so, its group is not up to date.
      required:
      - calculation_pending
      - customer
      - customer_reference
      - description
      - due_on
      - id
      - number
      - order_number
      - received_on
      - returned_for
    Webhook:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        name:
          type: string
          maxLength: 100
        url:
          type: string
          title: Address
          description: Starts with https:// or http://.
          maxLength: 500
        events:
          type: array
          items:
            enum:
            - report.issued
            - report.replaced
            - report.withdrawn
            - calibration.due
            - check.failed
            - calibration.withdrawn
            - sample.approved
            - sample.reopened
            - nonconformity.opened
            - nonconformity.decided
            - nonconformity.closed
            type: string
            description: |-
              * `report.issued` - Report issued
              * `report.replaced` - Report replaced
              * `report.withdrawn` - Report withdrawn
              * `calibration.due` - Calibration due
              * `check.failed` - Check failed
              * `calibration.withdrawn` - Calibration withdrawn
              * `sample.approved` - Sample approved
              * `sample.reopened` - Sample reopened
              * `nonconformity.opened` - Nonconformity opened
              * `nonconformity.decided` - Decision on a nonconformity
              * `nonconformity.closed` - Nonconformity closed
        is_active:
          type: boolean
          title: Active
      required:
      - created_at
      - events
      - id
      - name
      - revision
      - updated_at
      - url
    WebhookRequest:
      type: object
      properties:
        name:
          type: string
          minLength: 1
          maxLength: 100
        url:
          type: string
          minLength: 1
          title: Address
          description: Starts with https:// or http://.
          maxLength: 500
        events:
          type: array
          items:
            enum:
            - report.issued
            - report.replaced
            - report.withdrawn
            - calibration.due
            - check.failed
            - calibration.withdrawn
            - sample.approved
            - sample.reopened
            - nonconformity.opened
            - nonconformity.decided
            - nonconformity.closed
            type: string
            description: |-
              * `report.issued` - Report issued
              * `report.replaced` - Report replaced
              * `report.withdrawn` - Report withdrawn
              * `calibration.due` - Calibration due
              * `check.failed` - Check failed
              * `calibration.withdrawn` - Calibration withdrawn
              * `sample.approved` - Sample approved
              * `sample.reopened` - Sample reopened
              * `nonconformity.opened` - Nonconformity opened
              * `nonconformity.decided` - Decision on a nonconformity
              * `nonconformity.closed` - Nonconformity closed
        is_active:
          type: boolean
          title: Active
      required:
      - events
      - name
      - url
    WebhookWithSecret:
      type: object
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        name:
          type: string
          maxLength: 100
        url:
          type: string
          title: Address
          description: Starts with https:// or http://.
          maxLength: 500
        events:
          type: array
          items:
            enum:
            - report.issued
            - report.replaced
            - report.withdrawn
            - calibration.due
            - check.failed
            - calibration.withdrawn
            - sample.approved
            - sample.reopened
            - nonconformity.opened
            - nonconformity.decided
            - nonconformity.closed
            type: string
            description: |-
              * `report.issued` - Report issued
              * `report.replaced` - Report replaced
              * `report.withdrawn` - Report withdrawn
              * `calibration.due` - Calibration due
              * `check.failed` - Check failed
              * `calibration.withdrawn` - Calibration withdrawn
              * `sample.approved` - Sample approved
              * `sample.reopened` - Sample reopened
              * `nonconformity.opened` - Nonconformity opened
              * `nonconformity.decided` - Decision on a nonconformity
              * `nonconformity.closed` - Nonconformity closed
        is_active:
          type: boolean
          title: Active
        secret:
          type: string
          readOnly: true
          nullable: true
          description: Signs each message. Null in a replay.
      required:
      - created_at
      - events
      - id
      - name
      - revision
      - secret
      - updated_at
      - url
    Weighing:
      type: object
      description: A mass is a number or a balance's print line. `pct` and `findings`
        are from its sample's result.
      properties:
        id:
          type: integer
          readOnly: true
        revision:
          type: integer
          readOnly: true
        created_at:
          type: string
          format: date-time
          readOnly: true
          title: Created
        updated_at:
          type: string
          format: date-time
          readOnly: true
          title: Changed
        sample:
          type: integer
        number:
          type: integer
          readOnly: true
          title: Weighing
        quantity:
          enum:
          - moisture_analysis
          - moisture_total
          - air_drying_loss
          - moisture_residual
          - ash
          - volatiles
          type: string
          description: |-
            * `moisture_analysis` - Moisture in the analysis sample
            * `moisture_total` - Total moisture
            * `air_drying_loss` - Air-drying loss
            * `moisture_residual` - Moisture left after air-drying
            * `ash` - Ash
            * `volatiles` - Volatile matter
        dish:
          type: string
          maxLength: 30
        procedure:
          type: integer
          nullable: true
        balance:
          type: integer
          nullable: true
        oven:
          type: integer
          nullable: true
        temperature_c:
          type: number
          nullable: true
          title: Temperature, °C
          description: In °C.
        weighed_hot:
          type: boolean
          title: Weighed hot, with an empty reference tray
        weighed_at:
          type: string
          format: date-time
          nullable: true
          title: Portion weighed
        empty_g:
          type: number
          nullable: true
          description: The empty dish. In g.
        loaded_g:
          type: number
          nullable: true
          description: The dish with the portion. In g.
        reference_cold_g:
          type: number
          nullable: true
          description: An empty reference tray, cold, for total moisture that is weighed
            hot. In g.
        reference_hot_g:
          type: number
          nullable: true
          description: That tray, hot. In g.
        packing_water_g:
          type: number
          nullable: true
          description: Water found on the packing. In g.
        heated_g:
          type: array
          items:
            type: number
          description: After each heating, in order.
          maxItems: 20
        print_lines:
          type: object
          additionalProperties:
            type: string
          readOnly: true
          description: Of the masses that a balance sent.
        remarks:
          type: string
          maxLength: 1000
        tray:
          type: integer
          readOnly: true
          nullable: true
        analyst:
          type: integer
          readOnly: true
        analyst_name:
          type: string
          readOnly: true
        source_file:
          type: integer
          readOnly: true
          nullable: true
          title: Imported from
        discarded:
          type: string
          readOnly: true
          title: Discarded because
        discard_evidence:
          enum:
          - spilled
          - unburned
          - damaged
          - equipment
          - entered-in-error
          - not-heated
          - ''
          type: string
          description: |-
            * `spilled` - Some of the portion was spilled or spattered
            * `unburned` - Unburned particles in the ash
            * `damaged` - The dish was cracked or dirty
            * `equipment` - A fault of the oven or the balance
            * `entered-in-error` - Entered in error
            * `not-heated` - It never had a result
          readOnly: true
          title: Evidence of a fault
        stage:
          enum:
          - empty
          - portion
          - heating
          - reference
          - heated_once
          - changing
          - done
          type: string
          description: |-
            * `empty` - Weigh the empty dish
            * `portion` - Weigh the loaded dish
            * `heating` - Heat and weigh
            * `reference` - Weigh the reference tray
            * `heated_once` - Heat again to check
            * `changing` - Heat again
            * `done` - Done
          readOnly: true
        calculation_pending:
          type: boolean
          readOnly: true
          description: If so, its figures are not up to date.
        pct:
          type: number
          format: double
          nullable: true
          readOnly: true
          description: Its result, in % by mass. In %.
        findings:
          type: array
          items:
            $ref: '#/components/schemas/Finding'
          readOnly: true
      required:
      - analyst
      - analyst_name
      - calculation_pending
      - created_at
      - discard_evidence
      - discarded
      - findings
      - id
      - number
      - pct
      - print_lines
      - quantity
      - revision
      - sample
      - source_file
      - stage
      - tray
      - updated_at
    WeighingRequest:
      type: object
      description: A mass is a number or a balance's print line. `pct` and `findings`
        are from its sample's result.
      properties:
        sample:
          type: integer
        quantity:
          enum:
          - moisture_analysis
          - moisture_total
          - air_drying_loss
          - moisture_residual
          - ash
          - volatiles
          type: string
          description: |-
            * `moisture_analysis` - Moisture in the analysis sample
            * `moisture_total` - Total moisture
            * `air_drying_loss` - Air-drying loss
            * `moisture_residual` - Moisture left after air-drying
            * `ash` - Ash
            * `volatiles` - Volatile matter
        dish:
          type: string
          maxLength: 30
        procedure:
          type: integer
          nullable: true
        balance:
          type: integer
          nullable: true
        oven:
          type: integer
          nullable: true
        temperature_c:
          type: number
          nullable: true
          title: Temperature, °C
          description: In °C.
        weighed_hot:
          type: boolean
          title: Weighed hot, with an empty reference tray
        weighed_at:
          type: string
          format: date-time
          nullable: true
          title: Portion weighed
        empty_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: The empty dish.
        loaded_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: The dish with the portion.
        reference_cold_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: An empty reference tray, cold, for total moisture that is weighed
            hot.
        reference_hot_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: That tray, hot.
        packing_water_g:
          oneOf:
          - type: number
          - type: string
          nullable: true
          description: Water found on the packing.
        heated_g:
          type: array
          items:
            oneOf:
            - type: number
            - type: string
          description: After each heating, in order.
          maxItems: 20
        remarks:
          type: string
          maxLength: 1000
        reason:
          type: string
          writeOnly: true
          minLength: 1
          description: Needed to correct an observation.
          maxLength: 1000
      required:
      - quantity
      - sample
    Weighings:
      type: object
      properties:
        results:
          type: array
          items:
            $ref: '#/components/schemas/Weighing'
      required:
      - results
    Worklist:
      type: object
      properties:
        groups:
          type: array
          items:
            $ref: '#/components/schemas/WorklistGroup'
      required:
      - groups
    WorklistGroup:
      type: object
      properties:
        key:
          type: string
          description: '`returned`, or a sample''s `next_step`.'
        label:
          type: string
        samples:
          type: array
          items:
            $ref: '#/components/schemas/WaitingSample'
        has_more:
          type: boolean
          description: '`samples/?status=in_progress&next_step=` lists them all.'
      required:
      - has_more
      - key
      - label
      - samples
  securitySchemes:
    token:
      type: http
      scheme: bearer
      description: Make a token under Your account, or with `joulebook token USER`.
